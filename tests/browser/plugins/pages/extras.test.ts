// What a page load has no answer for: permanent elements, limits and options.
import { expect } from 'vitest'
import { once, sound } from './oracle/parts.js'
import { html, STATE, test } from './support.js'

test('keeps a permanent player playing, until a page lacks it', async ({
  server,
  site,
  go,
  js,
  page,
  soon,
  hits,
}) => {
  const player =
    '<p id="radio" data-permanent><audio src="/a.wav" loop></audio><button onclick="$(`audio`).play()">Play</button></p>'
  server.on('/a.wav', sound(5))
  server.on('/a', html(`A<section>${player}</section>`))
  server.on('/b', html('B'))
  await site(html(player))
  await page.click('button')
  await soon(`$('audio').paused`).toBe(false)
  await js(
    `window.audio = $('audio'); audio.onpause = audio.onemptied = ({ type }) => log.push(type); 0`,
  )
  await soon('audio.readyState > 0').toBe(true)
  const before = hits('/a.wav')
  await go('/a')
  expect(await js(`[$('section audio') === audio, audio.paused, log]`)).toEqual([true, false, []])
  expect(hits('/a.wav')).toBe(before)
  await go('/b')
  await soon('[audio.isConnected, audio.paused]').toEqual([false, true])
})

const FORM = '<form method="post" action="/big"><input name="text"><button>Send</button></form>'
/** The limit of time is reached at once. */
const HURRY = `const { setTimeout: own } = window
  window.setTimeout = (call, time, ...rest) => own(call, time === 10_000 ? 50 : time, ...rest)`

test.for([
  ['is too large', '', '10 MiB', (response) => response.end(' '.repeat(10 * 2 ** 20))],
  ['never ends', HURRY, '10 seconds', () => {}],
] as const)(
  'a page that %s is an error for a POST, and a load for a GET',
  async ([, setup, limit, finish], { server, site, page, js, soon, hits }) => {
    server.on('/big', ({ headers }, response) => {
      if (headers['sec-fetch-mode'] === 'navigate') return html('Big')
      response.writeHead(200, { 'content-type': 'text/html' }).write(html('Big').padEnd(2000))
      finish(response)
    })
    await site(
      html(FORM),
      `${setup}; app.use(pages())
    app.bind('routeError', (request, _, error) => { log.push(error.message); request.errorShown = true })`,
    )
    await page.type('input', 'my words')
    await page.click('button')
    await soon('log').toEqual([expect.stringContaining(limit)])
    expect([await js(`$('input').value`), hits('/big')]).toEqual(['my words', 1])
    await js(`void app.navigate('/big')`)
    await soon(STATE).toEqual(['Big', '/big', 'loaded'])
  },
)

test('shows a text that can be fetched once', async ({ server, site, js, soon }) => {
  server.on('/codes', once({ headers: { 'content-type': 'text/plain' }, body: '123' }))
  await site()
  await js(`void app.navigate('/codes')`)
  await soon('document.body.innerText.trim()').toBe('123')
})

test.for([
  ['app.use(pages())', [0, 'h1', 1]],
  ['app.use(pages({ scroll: false, focus: false }))', [800, 'body', 0]],
  ['app.use(focus()); app.use(pages()); app.use(focus()); app.use(scroll())', [0, 'h1', 1]],
  ['app.use(pages({ scroll: false, focus: false })); app.use(scroll())', [0, 'body', 0]],
] as const)(
  'scrolls and focuses for a new query with %s',
  async ([setup, expected], { server, site, js, go }) => {
    await site(
      html('<h1>List</h1><p style="height:4000px">', '<style>* { overflow-anchor: none }</style>'),
      setup,
    )
    await js('scrollTo(0, 800)')
    await go('/?page=2')
    const state = `[Math.round(scrollY), document.activeElement.localName, document.querySelectorAll('[aria-live]').length]`
    expect(await js(`new Promise((done) => setTimeout(done)).then(() => ${state})`)).toEqual(
      expected,
    )
    expect(server.requests.at(-1)!.url).toBe('/?page=2')
  },
)

test('a fetched view has its shadow roots and its noscript as text', async ({
  server,
  run,
  js,
  hits,
}) => {
  server.on(
    '/view',
    '<div><template shadowrootmode="open"><b data-param="id"></b></template></div><noscript><img src="/pixel"></noscript>',
  )
  await run(`app.use(views()); app.get('/n/:id', { view: { url: '/view' } })`, {
    path: '/n/7',
    body: '<main id="app"></main>',
  })
  expect(await js(`[$('#app div').shadowRoot.textContent, $('noscript').textContent]`)).toEqual([
    '7',
    '<img src="/pixel">',
  ])
  expect(hits('/pixel')).toBe(0)
})
