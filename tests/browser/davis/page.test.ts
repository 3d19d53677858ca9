import { describe, expect } from 'vitest'
import { test as base } from '../support/index.js'
import { davisScripts } from './support.js'

const test = base.extend<{
  start: (body: string, options?) => Promise<void>
  seen: () => Promise<unknown>
}>({
  start: ({ open, server }, provide) =>
    provide((body, { path = '/home', jQuery = false, script = '' } = {}) =>
      open({
        path,
        head: `${davisScripts(server, jQuery)}<script>
          console.warn = console.info = () => {}
          var seen = []
          ${script}
          var app = Davis(function () {
            this.route(/./, '/(home|a)', (req) => seen.push(req.method + ' ' + req.fullPath))
          })
        </script>`,
        body,
      }),
    ),
  seen: ({ page }, provide) => provide(() => page.evaluate('seen')),
})

test('the script sets window.Davis alone, and starts an app when the DOM is ready', async ({
  open,
  page,
  server,
}) => {
  await open({
    head: `<script>const before = Object.keys(window)</script>${davisScripts(server)}
      <script>const added = Object.keys(window).filter((key) => !before.includes(key))
      const app = Davis(), atOnce = app.running</script>`,
  })
  expect(await page.evaluate('[added, atOnce, app.running, Davis.$]')).toEqual([
    ['Davis'],
    false,
    true,
    null,
  ])
})

test('with jQuery, the app starts in turn with the page’s ready callbacks', async ({
  start,
  seen,
}) => {
  const script = `$(() => seen.push('ready')); Davis.App.prototype.settings.generateRequestOnPageLoad = true`
  await start('', { jQuery: true, script })
  await expect.poll(seen).toEqual(['ready', 'get /home'])
})

test('a click that jQuery triggers inside a link is one request, until stop', async ({
  start,
  page,
  seen,
}) => {
  await start('<a href="/a"><b>x</b></a>', { jQuery: true })
  await page.waitForFunction('app.running')
  await page.evaluate(`$('b').click(); app.stop(); $('a').click(); 0`)
  expect(await seen()).toEqual(['get /a'])
})

test('hashRouting hears at once a hashchange that jQuery triggers', async ({ start, page }) => {
  await start('', {
    jQuery: true,
    script: 'Davis.extend(Davis.hashRouting({ forceHashRouting: true }))',
  })
  await page.waitForFunction('app.running')
  const atOnce = `location.hash = '#/a'; $(window).trigger('hashchange'); seen`
  expect(await page.evaluate(atOnce)).toEqual(['get /a'])
})

test('an opened address with _method is a GET, on load and on Back', async ({
  start,
  page,
  seen,
}) => {
  const script = 'Davis.App.prototype.settings.generateRequestOnPageLoad = true'
  await start('', { path: '/home?_method=delete', script })
  await page.evaluate(`Davis.location.assign('/a'); history.back()`)
  await expect
    .poll(seen)
    .toEqual(['get /home?_method=delete', 'get /a', 'get /home?_method=delete'])
})

test('an in-page link on an opened address with _method is a GET, on Back too', async ({
  start,
  page,
  seen,
}) => {
  await start('<a href="#part">x</a>', { path: '/home?_method=delete' })
  await page.click('a')
  await page.evaluate(`Davis.location.assign('/a'); history.back()`)
  const inPage = 'get /home?_method=delete#part'
  await expect.poll(seen).toEqual([inPage, 'get /a', inPage])
})

test('a link is routed although a handler delegated to the document returns false', async ({
  start,
  page,
  seen,
}) => {
  const script = `$(document).on('click', 'a', () => false)`
  await start('<a href="/a">x</a>', { jQuery: true, script })
  await page.waitForFunction('app.running')
  await page.click('a')
  expect(await seen()).toEqual(['get /a'])
})

test('an in-page link with no route scrolls, and Back to it leaves the app running', async ({
  start,
  page,
  seen,
}) => {
  await start('<a href="#end">x</a><p id="end" style="margin-top: 300vh">End</p>')
  await page.click('a')
  await expect
    .poll(() => page.evaluate(`scrollY > 0 && document.querySelector(':target').id`))
    .toBe('end')
  await page.evaluate(`Davis.location.assign('/a'); history.back()`)
  await expect.poll(seen).toEqual(['get /a', 'get /home'])
  expect(await page.evaluate('app.running')).toBe(true)
})

test('a link to a fragment of a page with no route loads that page', async ({
  start,
  page,
  server,
}) => {
  await start('<a href="/other#part">x</a>')
  await page.click('a')
  await expect.poll(() => server.requests.map((sent) => sent.url)).toContain('/other')
})

const forms = [
  ['with no action replaces the page’s query', '<form>', 'get /home?q=new'],
  ['that posts keeps the page’s query', '<form method="post">', 'post /home?old=1&q=new'],
  ['keeps the query and fragment of its action', '<form action="/a?x=1#y">', 'get /a?x=1&q=new#y'],
  ['may name any method', '<form action="/a" method="put">', 'put /a?q=new'],
  [
    'may have fields named like its properties',
    '<form action="/a"><input name="action"><input name="method"><input name="matches">',
    'get /a?action=&method=&matches=&q=new',
  ],
]
for (const [name, tag, request] of forms) {
  test(`a form ${name}`, async ({ start, page, seen }) => {
    await start(`${tag}<input name="q" value="new"><button>Go</button></form>`, {
      path: '/home?old=1',
    })
    await page.click('button')
    expect(await seen()).toEqual([request])
  })
}

test('what belongs to the browser is left to it', async ({ start, page, seen }) => {
  await start(`<a>x</a><a href="mailto:a@b.test">x</a><a href="http://127.0.0.1:1/a">x</a>
    <a href="/a" data-native>x</a><a href="/a" rel="external">x</a>
    <form action="/a" target="_blank"><button></button></form>
    <form method="dialog"><button></button></form>
    <form action="http://127.0.0.1:1/a"><button></button></form>
    <form action="/a" data-native><button></button></form>`)
  const prevented = await page.evaluate(() => {
    const prevented: boolean[] = []
    for (const type of ['click', 'submit']) {
      addEventListener(type, (event) => {
        if (event.target instanceof HTMLButtonElement) return
        prevented.push(event.defaultPrevented)
        event.preventDefault()
      })
    }
    for (const element of document.querySelectorAll<HTMLElement>('a, button')) element.click()
    return prevented
  })
  expect(prevented).toEqual(Array(9).fill(false))
  expect(await seen()).toEqual([])
})

test('a form past a limit is refused, and the page stays as it was', async ({
  start,
  page,
  errors,
  server,
}) => {
  await start(`<form action="/a"><input name="a${'[b]'.repeat(33)}"><button>Go</button></form>`)
  await page.click('button')
  await expect.poll(() => errors.splice(0).join()).toContain('32 levels')
  expect(await page.evaluate('location.pathname')).toBe('/home')
  expect(server.requests.map((sent) => sent.path)).not.toContain('/a')
})

describe.for([true, false])('with backForwardCache: %s', (backForwardCache) => {
  test.override({ backForwardCache })

  test.for([
    ['a link', '<a id="go" href="/other">go</a>', '/other'],
    ['a link with a fragment', '<a id="go" href="/other#end">go</a>', '/other#end'],
    [
      'a form',
      '<form action="/other"><input name="q" value="é"><button id="go">go</button></form>',
      '/other?q=%C3%A9',
    ],
  ])(
    'Back, after %s with no route, brings the app’s page',
    async ([, body, url], { start, page, server }) => {
      server.on('/other', '<title>Server</title>')
      await start(`<title>App</title><a id="a" href="/a">a</a>${body}`)
      const state = () =>
        page.evaluate(
          '[location.href.slice(location.origin.length), document.title, !!window.app?.running]',
        )
      await page.click('#a')
      await page.click('#go')
      await expect.poll(state).toEqual([url, 'Server', false])
      await page.evaluate('history.back()')
      await expect.poll(state).toEqual(['/a', 'App', true])
      await page.evaluate('history.back()')
      await expect.poll(state).toEqual(['/home', 'App', true])
    },
  )
})

test('with jQuery, the selectors are jQuery’s', async ({ start, page, seen }) => {
  const script = `Object.assign(Davis.App.prototype.settings, { linkSelector: 'a[rel!=plain]', formSelector: 'form:visible' })
    addEventListener('click', (event) => event.target.rel && event.preventDefault())`
  await start(
    `<a href="/home" rel="plain">x</a><a href="/a" id="a">x</a><form action="/home"><button>x</button></form>
    <span id="host"><template shadowrootmode="open"><a href="/a?shadow">x</a></template></span>`,
    { jQuery: true, script },
  )
  await page.waitForFunction('app.running')
  for (const selector of ['[rel]', '#a', 'button', '#host']) await page.click(selector)
  await page.evaluate(`$('#a').click(), 0`)
  expect(await seen()).toEqual(['get /a', 'get /home', 'get /a?shadow', 'get /a'])
})

test('with no jQuery, a selector that needs it is an error that names it', async ({
  start,
  errors,
}) => {
  await start('', { script: `Davis.App.prototype.settings.linkSelector = 'a[rel!=plain]'` })
  await expect.poll(() => errors.splice(0).join()).toMatch(/a\[rel!=plain\].*jQuery/)
})

test.for([
  ['$(make)', true],
  ['$(() => setTimeout($, 0, make))', true],
  [`addEventListener('DOMContentLoaded', make)`, false],
])('an app starts after the callback that made it: %s', async ([call, jQuery], { start, seen }) => {
  const script = `function make() {
      var late = Davis()
      late.settings.generateRequestOnPageLoad = true
      late.get('/home', () => seen.push('late'))
    }
    ${call}`
  await start('', { jQuery, script })
  await expect.poll(seen).toContain('late')
})

test('an app that waits for jQuery hears a request that is made at once', async ({
  start,
  page,
}) => {
  await start('', { jQuery: true })
  const source = `Davis(function () { this.get('/a', () => seen.push('new')) }); Davis.location.assign('/a'); seen`
  expect(await page.evaluate(source)).toContain('new')
})

test.for(['before', 'after'])(
  'handlers that are delegated %s the start take their turns from the inside out',
  async (when, { start, page, seen }) => {
    const handlers = `$(document).on('click', '.star', () => (seen.push('star'), false))
      .on('click', '.gone', function () { this.remove() })
      .on('click', 'li', () => seen.push('row'));`
    await start('<li><a href="/a"><b class="star">*</b><i>x</i><u class="gone">x</u></a></li>', {
      jQuery: true,
      script: when === 'before' ? handlers : '',
    })
    await page.waitForFunction('app.running')
    if (when === 'after') await page.evaluate(`${handlers} 0`)
    await page.click('.star')
    await page.evaluate(`$('.star').click(), 0`)
    await page.click('i')
    await page.click('.gone')
    expect(await seen()).toEqual(['star', 'star', 'get /a', 'get /a'])
  },
)
