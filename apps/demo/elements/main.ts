import { createApp, hashHistory, type RouteRequest } from '@miles-router/engine'
import { activeLinks, focus, prefetch, scroll, title, views } from '@miles-router/engine/plugins'
import aboutUrl from './about.html?url&no-inline'
import { h } from './dom.js'
import './elements.js'
import { type Planet, planets } from './planets.js'

function load({ params }: RouteRequest<{ id: string }>): Planet {
  const planet = planets.find(({ id }) => id === params.id.toLowerCase())
  if (!planet) throw new Error(`No planet is called “${params.id}”`)
  return planet
}

function moons({ data }: RouteRequest<{}, Planet>): Node {
  if (!data.moons.length) return h('p', {}, `${data.name} has no moons.`)
  return h('p', {}, `Largest first: ${data.moons.join(', ')}.`)
}

const app = createApp({ history: hashHistory() })
app.use(views({ error: (error) => h('h1', {}, (error as Error).message) }))
app.use(title({ format: (text) => `${text} · Orrery` }))
app.use(activeLinks())
app.use(prefetch())
app.use(scroll())
app.use(focus())

// A view that is fetched takes time and may fail. Meanwhile the last page stays on screen.
const notice = document.getElementById('notice')!
app.subscribe(() => {
  document.querySelector('main')!.ariaBusy = String(!!app.getSnapshot().pending)
})
app.bind('lookupRoute', (request) => {
  if (!request.isPrefetch) notice.textContent = ''
})
app.bind('routeError', (request, _, error) => {
  // The `error` view shows a loader's failure.
  const isShown = app.getSnapshot().matches.some((match) => match.error === error)
  if (isShown || request.isPrefetch) return
  request.errorShown = true
  notice.textContent = 'That page could not be loaded. Check your connection and try again.'
})

app.get('/', { view: 'planet-list', title: 'Planets' })
app.scope('/planets/:id', { view: 'planet-layout', load }, (planet) => {
  planet.get('/', { view: 'planet-facts', load, title: ({ data }) => data.name })
  planet.get('/moons', { view: moons, load, title: ({ data }) => `Moons of ${data.name}` })
})
app.get('/compare', { view: { lazy: () => import('./compare.js') }, title: 'Compare' })
app.get('/about', { view: { url: aboutUrl }, title: 'About' })
app.get('*', {
  view: { html: '<h1>Nothing at /<span data-param="*"></span></h1>' },
  title: 'Not found',
})
app.start()
