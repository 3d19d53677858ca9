import { expect } from 'vitest'
import { test } from '../support/index.js'

const script = `
  import { createApp } from '@miles-router/engine'
  window.start = (options) => {
    window.app?.stop()
    history.replaceState(null, '', '/app/here')
    const app = (window.app = createApp({ base: '/app', generateRequestOnPageLoad: false, ...options }))
    window.log = []
    for (const method of ['get', 'post', 'delete']) app.route(method, '/to', (request) => log.push(\`\${request}\`) && window.wait)
    app.get('*', (request) => log.push('fallback'))
    app.start()
  }

  /** Acts on the element #it, keeps the browser from following, and tells what was routed. */
  window.act = (markup, init, options) => {
    start(options)
    document.body.innerHTML = markup
    const hold = (event) => (event.type === 'submit' || event.target.localName !== 'button') && event.preventDefault()
    for (const type of ['click', 'submit']) addEventListener(type, hold)
    it.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }))
    for (const type of ['click', 'submit']) removeEventListener(type, hold)
    return log
  }`

const link = (attributes = '', href = '/app/to') =>
  `<a id="it" href="${href}" ${attributes}>link</a>`
const form = (attributes: string, button = '', fields = '') =>
  `<form action="/app/to" ${attributes}>${fields}<button id="it" ${button}></button></form>`

type Case = [markup: string, routed: string[], click?: object, options?: object]
const CASES: Case[] = [
  [link(), ['GET /to']],
  ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key): Case => [link(), [], { [key]: true }]),
  [link(), [], { button: 1 }],
  ...[
    'target="_blank"',
    'target="other"',
    'download',
    'rel="noopener External"',
    'data-native',
    'onclick="return false"',
  ].map((attribute): Case => [link(attribute), []]),
  [`<base target="_blank">${link()}`, []],
  [`<base target="_blank">${link('target="_self"')}`, ['GET /to']],
  [`<p contenteditable>${link()}</p>`, []],
  ...[
    'https://example.com/app/to',
    'mailto:a@example.com',
    'javascript:void 0',
    'http://[',
    '/apple/to',
    '/to',
    '#part',
    '/app/none',
  ].map((href): Case => [link('', href), []]),
  ['<a id="it">no href</a>', []],
  [link('', '/app/none'), ['fallback'], {}, { handleRouteNotFound: true }],
  [link(), [], {}, { linkSelector: '[data-link]' }],
  [link('data-link'), ['GET /to'], {}, { linkSelector: '[data-link]' }],
  ['<p data-route="/to"><b id="it">row</b></p>', ['GET /to']],
  [`<p data-route="/none">${link()}</p>`, ['GET /to']],
  ['<p data-route="/to"><button id="it">open</button></p>', ['GET /to']],
  ['<p data-route="/to"><input id="it" type="checkbox"></p>', []],
  [`<div data-route="/to">${form('method="post"')}</div>`, ['POST /to']],
  [form('method="post"'), ['POST /to']],
  [form('method="post"', '', '<input name="_method" value="DELETE">'), ['DELETE /to']],
  [form('method="post"', '', '<input name="_method" value="put">'), []],
  [form('', '', '<input name="_method" value="delete">'), ['GET /to']],
  ...['method="dialog"', 'target="_blank"', 'data-native', 'onsubmit="return false"'].map(
    (attribute): Case => [form(attribute), []],
  ),
  ...['formtarget="_blank"', 'formmethod="dialog"', 'formaction="https://example.com/app/to"'].map(
    (attribute): Case => [form('', attribute), []],
  ),
  [form('', '', '<input required>'), []],
  [form(''), [], {}, { formSelector: '.routed' }],
]

test("routes what is the app's, and leaves the rest to the browser", async ({ open, page }) => {
  await open({ script })
  for (const [markup, routed, ...rest] of CASES) {
    const args = JSON.stringify([markup, ...rest])
    expect.soft(await page.evaluate(`act(...${args})`), args).toEqual(routed)
  }
})

test('a link takes data-replace, data-state and data-silent', async ({ open, page, errors }) => {
  await open({ script })
  const follow = (markup: string) =>
    page.evaluate(`((before) => [
      act(${JSON.stringify(markup)}), location.pathname, history.length - before, app.getSnapshot().request?.state ?? null,
    ])(history.length)`)
  expect(await follow(link(`data-replace data-state='{"n":1}'`))).toEqual([
    ['GET /to'],
    '/app/to',
    0,
    { n: 1 },
  ])
  expect(await follow(link('data-silent'))).toEqual([[], '/app/to', 1, null])
  expect(await follow(link('data-state="{oops"'))).toEqual([['GET /to'], '/app/to', 1, null])
  await expect.poll(() => errors.length).toBe(1)
  expect(errors.pop()).toContain('data-state, which is not JSON')
})

test('one click makes one entry and one request in each app, however many apps listen, and none after unlisten', async ({
  open,
  page,
}) => {
  await open({
    body: '<a href="/a">link</a>',
    script: `
      import { createApp } from '@miles-router/engine'
      window.count = 0
      window.apps = [createApp(), createApp()]
      for (const app of apps) app.get('/a', () => count++), app.start(), app.listen()`,
  })
  const entries = await page.evaluate('history.length')
  await page.click('a')
  // One app takes the click, and the other follows it.
  expect(await page.evaluate('[count, history.length - 1]')).toEqual([2, entries])
  await page.evaluate('window.isOld = true, apps.forEach((app) => app.unlisten())')
  await Promise.all([page.waitForNavigation(), page.click('a')])
  expect(await page.evaluate('window.isOld')).toBeUndefined()
})

test('a submit is dropped only while the same form is pending with the same submitter and fields', async ({
  open,
  page,
}) => {
  const fields =
    '<input name="a"><input type="file" name="f"><button>one</button><button>two</button>'
  await open({ script, body: `<form method="post" action="/app/to">${fields}</form>`.repeat(2) })
  const counts = await page.evaluate(`(async () => {
    start()
    let finish
    window.wait = new Promise((resolve) => (finish = resolve))
    const [one, two, otherForm] = document.querySelectorAll('button')
    const counts = []
    const press = (button) => (button.click(), counts.push(log.length))
    press(one)
    await new Promise((resolve) => setTimeout(resolve, 20))
    press(one), press(two), press(otherForm)
    one.form.a.value = 'changed'
    press(one)
    finish()
    await app.settled()
    await new Promise((resolve) => setTimeout(resolve))
    press(one)
    return counts
  })()`)
  expect(counts).toEqual([1, 1, 2, 3, 4, 5])
})
