import { expect } from 'vitest'
import { test } from './support.js'

const site = { head: '<title>Site</title>', body: '<a href="/plain" title="From link">x</a>' }
const ROUTES = `
  app.get('/', { title: 'Home' })
  app.get('/plain')
  app.get('/n/:id', { load: async ({ params }) => params.id, title: ({ data }) => 'Note ' + data })
  app.get('/set', { title: 'Route' }, (request) => (window.kept = request).setTitle('Set'))
  app.get('/slow', { title: 'Slow', load: (request) => (request.setTitle('Late'), gate()) })
  app.state('/dialog', { title: 'Sure?' })`
const SETUP = `${ROUTES}; app.use(title())`
const TITLE = 'document.title'

test('takes the title from the route, the link or setTitle', async ({
  run,
  js,
  go,
  page,
  move,
}) => {
  await run(SETUP, site)
  expect(await js(TITLE)).toBe('Home')
  await go('/n/<b>')
  expect(await js(TITLE)).toBe('Note <b>')
  await page.click('a')
  expect(await js(TITLE)).toBe('From link')
  await go('/set')
  expect(await js(TITLE)).toBe('Set')
  expect(await js(`kept.setTitle('Again'); ${TITLE}`)).toBe('Again')
  await move('app.back()')
  expect(await js(TITLE)).toBe('From link')
})

test('gives a page with no title the document’s own, unformatted', async ({ run, js, go }) => {
  await run(`${ROUTES}; app.use(title({ format: (text) => text + ' | Site' }))`, site)
  expect(await js(TITLE)).toBe('Home | Site')
  await go('/plain')
  expect(await js(TITLE)).toBe('Site')
})

test('shows no title of a request that is pending or stale', async ({ run, js, go }) => {
  await run(SETUP, { ...site, path: '/set' })
  expect(await js(`app.navigate('/slow'); ${TITLE}`)).toBe('Set')
  await go('/')
  await js(`open_(); kept.setTitle('Stale'); app.settled()`)
  expect(await js(TITLE)).toBe('Home')
})

test('shows a dialog’s title while it is open', async ({ run, js, move }) => {
  await run(SETUP, site)
  await move(`app.trans('/dialog')`)
  expect(await js(TITLE)).toBe('Sure?')
  await move('app.back()')
  expect(await js(TITLE)).toBe('Home')
})

test('joins a running app, lets go on stop and resumes', async ({ run, js }) => {
  await run(ROUTES, site)
  expect(await js(`app.use(Miles.title()); ${TITLE}`)).toBe('Home')
  expect(await js(`app.stop(); ${TITLE}`)).toBe('Site')
  expect(await js(`app.start(); ${TITLE}`)).toBe('Home')
})

test('follows the data that a mutation brings', async ({ run, js }) => {
  await run(
    `let name = 'Old'
     app.get('/', { load: () => name, title: ({ data }) => data })
     app.post('/', () => void (name = 'New'))
     app.use(title())`,
    site,
  )
  expect(await js(`app.submit('post', '/').then(() => ${TITLE})`)).toBe('New')
})
