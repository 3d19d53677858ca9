import { expect } from 'vitest'
import { gate, html, redirectTo, STATE, test } from './support.js'

const form = (attributes = '', button = '') =>
  `<form method="post" action="/save?a=1" ${attributes}><input name="text"><input type="hidden" name="method" value="é &">
  <button name="do" value="it" ${button}>Save</button></form>`
const QUIET = `app.use(pages())
  app.bind('routeError', (request) => { log.push('failed'); request.errorShown = true })`
const posts = (server) => server.requests.filter(({ method }) => method !== 'GET')

test.for([
  ['', ''],
  ['enctype="multipart/form-data"', ''],
  ['enctype="TEXT/PLAIN"', ''],
  ['', 'formenctype="multipart/form-data" formaction="/other"'],
  ['accept-charset="windows-1252"', ''],
])(
  'sends what the browser sends: %s %s',
  async ([attributes, button], { server, site, js, soon }) => {
    server.on('*', html('Saved'))
    const extras =
      '<textarea name="lines">a\nb</textarea><input type="file" name="file"><input name="_method" value="put"></form>'
    for (const setup of ['', 'app.use(pages())']) {
      await site(html(form(attributes, button).replace('</form>', extras)), setup)
      await js(`
      const files = new DataTransfer()
      files.items.add(new File(['hello'], 'a b.txt', { type: 'text/plain' }))
      $('[type=file]').files = files.files
      $('button').click()`)
      await soon(`${STATE}[0]`).toBe('Saved')
    }
    const [native, routed, ...more] = posts(server).map(({ method, url, headers, body }) => {
      const [type, boundary = '\0'] = headers['content-type'].split('; boundary=')
      return { method, url, type, body: body.replaceAll(boundary, '') }
    })
    expect([routed, more]).toEqual([native, []])
    expect(await js('!!window.isFirst')).toBe(!attributes.includes('charset'))
  },
)

test('submits a GET form as a visit', async ({ server, site, page, soon }) => {
  server.on('/find', ({ url }) => html(url))
  await site(
    html('<form action="/find?old"><input name="q" value="a b"><button>Go</button></form>'),
  )
  await page.click('button')
  await soon(STATE).toEqual(['/find?q=a+b', '/find?q=a+b', 'swapped'])
})

test('sends a double submit once, and shows the page that it redirects to', async ({
  server,
  site,
  js,
  soon,
  move,
  hits,
}) => {
  const slow = gate()
  server.on('/save', () => slow.opened.then(() => redirectTo('/done', 303)))
  server.on('/done', html('Done'))
  await site(html(form()))
  await js(`$('button').click(); $('button').click()`)
  slow.release()
  await soon(STATE).toEqual(['Done', '/done', 'swapped'])
  await move('app.back()')
  await move('app.forward()')
  expect([hits('/save'), await js(STATE)]).toEqual([1, ['Done', '/done', 'swapped']])
})

test('shows validation errors in place, with their URLs intact', async ({
  server,
  site,
  js,
  page,
  soon,
}) => {
  server.on('/notes/save', {
    status: 422,
    body: html('<p role="alert">Too short</p><form method="post"></form><a href="help"></a>'),
  })
  await site(
    html(form().replace('/save', '/notes/save')),
    `app.use(pages())
    app.post('/notes/save', ({ response }) => log.push(response.status, $('p').textContent))`,
  )
  const entries = await js('history.length')
  await page.click('button')
  await soon('log').toEqual([422, 'Too short'])
  expect(await js(`[...${STATE}, history.length, document.activeElement.role]`)).toEqual([
    'Too short',
    '/',
    'swapped',
    entries,
    'alert',
  ])
  expect(await js(`[$('form').action, $('a').href]`)).toEqual([
    `${server.origin}/notes/save?a=1`,
    `${server.origin}/notes/help`,
  ])
})

test('keeps what was typed when the connection drops, and does not retry', async ({
  server,
  site,
  page,
  soon,
  js,
  hits,
}) => {
  server.on('/save', (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html', 'content-length': 999 })
    response.write('<p>', () => response.destroy())
  })
  await site(html(form()), QUIET)
  await page.type('input', 'my words')
  await page.click('button')
  await soon('log').toEqual(['failed'])
  expect([await js(`[$('input').value, isFirst]`), hits('/save')]).toEqual([['my words', true], 1])
})

test('shows a 500 page, and has what was typed when the form comes back', async ({
  server,
  site,
  page,
  soon,
  go,
  js,
  hits,
}) => {
  server.on('/save', { status: 500, body: html('Broken') })
  await site(html(form()))
  await page.type('input', 'my words')
  await page.click('button')
  await soon(STATE).toEqual(['Broken', '/', 'swapped'])
  await go('/')
  expect([await js(`$('input').value`), hits('/save')]).toEqual(['my words', 1])
})

test('hands over a file as a download, without asking twice', async ({
  server,
  site,
  page,
  soon,
  hits,
  js,
}) => {
  const headers = {
    'content-type': 'text/csv',
    'content-disposition': `attachment; filename*=UTF-8''%C3%A9.csv`,
  }
  server.on('/save', { headers, body: 'a,b' })
  await site(
    html(form()),
    `app.use(pages())
    HTMLAnchorElement.prototype.click = async function () {
      log.push([this.download, await (await fetch(this.href)).text()])
    }`,
  )
  await page.click('button')
  await soon('log').toEqual([['é.csv', 'a,b']])
  expect([hits('/save'), await js(`!!$('form')`)]).toEqual([1, true])
})

test('loads normally what a form redirects to, if that is no page', async ({
  server,
  site,
  js,
  soon,
  hits,
}) => {
  server.on('/save', redirectTo('/report', 303))
  server.on('/report', { headers: { 'content-type': 'text/plain' }, body: 'Report' })
  await site(html(form()))
  await js(`$('button').click()`)
  await soon(STATE).toEqual(['Report', '/report', 'loaded'])
  expect(hits('/save')).toBe(1)
})

test('does not show an answer once the user has gone elsewhere', async ({
  server,
  site,
  js,
  go,
  hits,
}) => {
  const slow = gate()
  server.on('/save', () => slow.opened.then(() => html('Late')))
  server.on('/a', html('A'))
  await site(html(form()))
  await js(`$('button').click()`)
  await go('/a')
  slow.release()
  await js('app.settled()')
  expect([await js(STATE), hits('/save')]).toEqual([['A', '/a', 'swapped'], 1])
})

test('sends a call of submit with its own method, and gives it the response', async ({
  server,
  site,
  js,
}) => {
  server.on('/api.json', ({ method, body }) => JSON.stringify([method, body]))
  await site()
  const answer = await js(
    `app.submit('put', '/api.json', { a: { b: 1 } }).then(({ request }) => request.response.json())`,
  )
  expect(answer).toEqual(['PUT', 'a%5Bb%5D=1'])
})
