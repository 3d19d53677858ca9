import assert from 'node:assert/strict'
import { createElement as h } from 'react'
import { renderToReadableStream } from 'react-dom/server'
import { serveJobs } from './serve.js'

const upTo = (count) => Array.from({ length: count }, (_, index) => index)
const pathOf = (index) => `section${index}/:id`
const load = async (id) => ({ title: `Item ${id}` })

const page = (title, link) =>
  h(
    'main',
    null,
    h('h1', null, title),
    upTo(100).map((index) => link(index, `/section${index}/1`)),
  )

/** Each gives a function from a `Request` to a `Response`. */
const CONTENDERS = {
  async Miles({ routeCount, isInline, streams, hasLayout }) {
    const { Link, Outlet, Route, RouterProvider, Routes, useLoaderData } =
      await import('@miles-router/react')
    const { render } = await import('@miles-router/react/server')
    const Page = () => page(useLoaderData().title, (key, to) => h(Link, { key, to }, to))
    const loader = async ({ params }) => ({ ...(await load(params.id)), later: streams && load(1) })
    const paths = upTo(routeCount).map(pathOf)
    const write = () => paths.map((path) => h(Route, { key: path, path, loader, element: h(Page) }))
    const routes = write()
    const layout = h('div', null, h(Outlet))
    const within = (children) =>
      hasLayout ? h(Route, { path: '/', element: layout }, children) : children
    const App = () => h(RouterProvider, null, h(Routes, null, within(isInline ? write() : routes)))
    return (request) => render(request, h(App))
  },

  // Its handler is made once, however the routes are written.
  async 'React Router'({ routeCount, hasLayout }) {
    const router = await import('react-router-8')
    const Component = () =>
      page(router.useLoaderData().title, (key, to) => h(router.Link, { key, to }, to))
    const loader = ({ params }) => load(params.id)
    const children = upTo(routeCount).map((index) => ({ path: pathOf(index), loader, Component }))
    const { query, dataRoutes } = router.createStaticHandler(
      hasLayout ? [{ path: '/', element: h('div', null, h(router.Outlet)), children }] : children,
    )
    return async (request) => {
      const context = await query(request)
      const props = { context, router: router.createStaticRouter(dataRoutes, context) }
      return new Response(await renderToReadableStream(h(router.StaticRouterProvider, props)))
    }
  },

  'no router': () => async (request) => {
    const { title } = await load(request.url.split('/').at(-1))
    const Page = () => page(title, (key, href) => h('a', { key, href }, href))
    return new Response(await renderToReadableStream(h(Page)))
  },
}

let respond
let count = 0

async function ask() {
  // As on a server, each request is a task. React holds a render until the next one.
  await new Promise(setImmediate)
  const id = ++count
  const response = await respond(new Request(`http://app.test/section${id % 200}/${id}`))
  const html = await response.text()
  assert.ok(html.includes(`<h1>Item ${id}</h1>`) && html.includes('href="/section99/1"'))
}

serveJobs({
  async cpuTime(name, options, requests = 300) {
    respond ??= await CONTENDERS[name](options)
    const start = process.cpuUsage()
    for (let repeat = 0; repeat < requests; repeat++) await ask()
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000 / requests
  },

  async heapAfter(counts) {
    respond = await CONTENDERS.Miles({ routeCount: 200, isInline: true, streams: true })
    const heaps = []
    for (const total of counts) {
      while (count < total) await ask()
      // Node lets go of a request's streams and signals in finalizers, a collection later.
      for (let round = 0; round < 3; round++) {
        gc()
        await new Promise((resolve) => setTimeout(resolve, 20))
      }
      heaps.push(process.memoryUsage().heapUsed / 1e6)
    }
    return heaps
  },
})
