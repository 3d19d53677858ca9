import { describe, expect } from 'vitest'
import { read } from '../support/index.js'
import { boot, browserName, FRAMES, test } from './support.js'

const body = `
  <nav data-scroll="side" style="position:fixed;right:0;height:100px;overflow:auto">
    <p style="height:900px">side</p></nav>
  <a id="jump" href="#two" style="position:fixed;top:0">jump</a><div id="app"></div>`
const ROUTES = `
  const draw = () => ($('#app').innerHTML = ['one', 'two', 'café'].map((id) =>
    '<p style="margin:0;height:2000px" id="' + id + '"></p>').join(''))
  document.body.style.margin = 0
  app.state('/dialog', () => {})
  app.get('/slow', async () => { $('#app').innerHTML = ''; await ${FRAMES}; draw() })
  app.get('/:any?', draw)`
const SETUP = `${ROUTES}; app.use(scroll())`
const scrollTo = (y) => `scrollTo(0, ${y}); ${FRAMES}`
const Y = 'Math.round(scrollY)'

test('goes to the top, and restores on Back and Forward', async ({ run, js, go, move }) => {
  await run(SETUP, { body })
  await js(`$('nav').scrollTop = 70; scrollTo(0, 500)`)
  await go('/b')
  expect(await js(`[${Y}, $('nav').scrollTop]`)).toEqual([0, 70])
  await js(`$('nav').scrollTop = 20; scrollTo(0, 900)`)
  await move('app.back()')
  expect(await js(`[${Y}, $('nav').scrollTop]`)).toEqual([500, 70])
  await move('app.forward()')
  expect(await js(`[${Y}, $('nav').scrollTop]`)).toEqual([900, 20])
})

test('restores only once the page is on screen', async ({ run, js, go, move }) => {
  await run(SETUP, { body, path: '/slow' })
  await js(scrollTo(1500))
  await go('/b')
  await move('app.back()')
  expect(await js(Y)).toBe(1500)
})

test('keeps the place of a first page that is left before it has been shown', async ({
  open,
  server,
  js,
  go,
  move,
}) => {
  server.on('/miles.js', read('packages/engine/dist/miles.min.js'))
  const setup = `${SETUP}; draw(); app.before((request) => request.isForPageLoad ? gate() : true)`
  await open({ body: `${body}<script src="/miles.js"></script><script>${boot(setup)}</script>` })
  await js(scrollTo(1500))
  await go('/b')
  expect(await js(Y)).toBe(0)
  await move('app.back()')
  expect(await js(Y)).toBe(1500)
})

test('restores after a reload, also the entries before it', async ({
  run,
  js,
  go,
  page,
  soon,
  move,
}) => {
  await run(SETUP, { body })
  await js(scrollTo(300))
  await go('/slow')
  await js(`$('nav').scrollTop = 40; ${scrollTo(1200)}`)
  await page.reload()
  await soon(`[${Y}, $('nav').scrollTop]`).toEqual([1200, 40])
  await move('app.back()')
  expect(await js(Y)).toBe(300)
})

describe.for([true, false])('with backForwardCache: %s', (backForwardCache) => {
  test.override({ backForwardCache })

  test('keeps the positions of the tab’s earlier documents', async ({ run, js, soon }) => {
    await run(SETUP, { body })
    await js(scrollTo(300))
    await js(`location.assign('/b')`)
    await soon('window.app?.getSnapshot().request?.path').toBe('/b')
    await js('app.stop(); history.back()')
    await soon(`[location.pathname, ${Y}]`).toEqual(['/', 300])
    // A document that comes back alive needs no storage.
    if (backForwardCache) return
    expect(JSON.parse(await js(`sessionStorage['miles:scroll']`)).entries).toHaveLength(2)
  })
})

test('restores a first page that is not routed', async ({ run, js, page, soon }) => {
  const options = '{ generateRequestOnPageLoad: false }'
  await run(`${SETUP}; draw()`, { body, options })
  await js(scrollTo(700))
  await page.reload()
  await soon(Y).toBe(700)
})

test('goes to a fragment, or to the top if it names nothing', async ({ run, js, go }) => {
  await run(SETUP, { body, path: '/slow#two' })
  expect(await js(Y)).toBe(2000)
  await go('/b#café')
  expect(await js(Y)).toBe(4000)
  await go('#two')
  expect(await js(Y)).toBe(2000)
  await go('/c#nothing%')
  expect(await js(Y)).toBe(0)
})

test('comes back from a fragment that the browser followed', async ({
  run,
  js,
  page,
  soon,
  move,
}) => {
  await run(SETUP, { body })
  await js(scrollTo(300))
  await page.click('#jump')
  await soon(Y).toBe(2000)
  await js(scrollTo(2100))
  // Now and then Firefox undoes the first scroll after its own jump, with no router too.
  if (browserName === 'firefox') await soon(`${scrollTo(2100)}.then(() => ${Y})`).toBe(2100)
  await move('app.back()')
  await soon(Y).toBe(300)
  await move('app.forward()')
  await soon(Y).toBe(2100)
})

test('stays for a query, a dialog, a silent address and scroll: false', async ({
  run,
  js,
  go,
  move,
}) => {
  await run(SETUP, { body })
  await js(scrollTo(400))
  await go('?page=2')
  await move(`app.trans('/dialog')`)
  expect(await js(Y)).toBe(400)
  await js(scrollTo(450))
  await move('app.back()')
  await go('/b', { scroll: false })
  await go('/c', { silent: true })
  expect(await js(Y)).toBe(450)
  await go('/b?page=3')
  await go('/b?page=4', { scroll: true })
  expect(await js(Y)).toBe(0)
})

test('resets a scrolling main region', async ({ run, js, go, move }) => {
  await run(SETUP, {
    body: '<main id="app" data-scroll style="height:200px;overflow:auto"></main>',
  })
  await js(`$('main').scrollTop = 333`)
  await go('/b')
  expect(await js(`$('main').scrollTop`)).toBe(0)
  await move('app.back()')
  expect(await js(`$('main').scrollTop`)).toBe(333)
})

const withStored = (stored) => `
  history.replaceState({ miles: { v: 1, key: 'k1', index: 0, line: 'k1', page: 'k1' } }, '')
  sessionStorage.setItem('miles:scroll', ${JSON.stringify(stored)}); ${SETUP}`
const FORMAT_1 = read('tests/browser/plugins/scroll-format-1.json')

test('reads and writes format 1', async ({ run, js }) => {
  await run(withStored(FORMAT_1), { body })
  expect(await js(`[${Y}, $('nav').scrollTop]`)).toEqual([640, 90])
  const written = await js(`sessionStorage.clear(); app.stop(); sessionStorage['miles:scroll']`)
  expect(JSON.parse(written)).toEqual(JSON.parse(FORMAT_1))
})

test('ignores an unknown version and damaged data', async ({ run, js, go }) => {
  const damaged = ['[1]', '7', '[["k1",null]]', '[["k1",7]]', '[["k1",{"":["x",{}]}]]']
  for (const stored of [
    FORMAT_1.replace('"v": 1', '"v": 2'),
    FORMAT_1.slice(0, 30),
    ...damaged.map((entries) => `{"v":1,"entries":${entries}}`),
  ]) {
    await run(withStored(stored), { body })
    expect([await js(Y), await go('/b')]).toEqual([0, 'done'])
  }
})

test('works when storage is denied or full', async ({ run, js, go, move }) => {
  for (const breakage of [
    `Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('denied') } })`,
    `Storage.prototype.setItem = () => { throw new Error('full') }`,
  ]) {
    await run(`${breakage}; ${SETUP}`, { body })
    await js(scrollTo(250))
    await go('/b')
    await move('app.back()')
    expect(await js(`app.stop(); ${Y}`)).toBe(250)
  }
})

test('keeps the newest hundred entries', async ({ run, js }) => {
  await run(SETUP, { body, options: '{ history: memoryHistory() }' })
  await js(`for (let n = 0; n < 130; n++) app.navigate('/' + n); app.stop()`)
  const { entries } = JSON.parse(await js(`sessionStorage['miles:scroll']`))
  expect(entries).toHaveLength(100)
  expect(entries.at(-1)[0]).toBe(await js('app.getSnapshot().request.navigation.key'))
})

test('joins a running app, lets go on stop and resumes', async ({ run, js, go, move }) => {
  await run(ROUTES, { body })
  await js(`app.use(Miles.scroll()); app.use(Miles.scroll()); ${scrollTo(350)}`)
  await go('/b')
  await move('app.back()')
  expect(await js(`[${Y}, history.scrollRestoration]`)).toEqual([350, 'manual'])
  expect(await js('app.stop(); history.scrollRestoration')).toBe('auto')
  await js('app.start()')
  await go('/c')
  expect(await js(`[${Y}, history.scrollRestoration]`)).toEqual([0, 'manual'])
})

describe('content that comes late', () => {
  const LATE = `app.get('/late', () => { $('#app').innerHTML = '<p style="height:900px">'; window.fill = draw }); ${SETUP}`
  const FILL = `${FRAMES}.then(fill).then(() => ${FRAMES}).then(() => ${Y})`

  test.for([
    ['is waited for', async () => {}, true],
    ['unless the user presses a key', (page) => page.keyboard.press('a'), false],
    ['or the page is scrolled', (page) => page.evaluate(scrollTo(10)), false],
    [
      'or a few seconds pass',
      (page) => page.evaluate(`const { now } = Date; Date.now = () => now() + 5000; 0`),
      false,
    ],
  ] as const)('%s', async ([, act, isRestored], { run, js, go, move, page }) => {
    await run(LATE, { body, path: '/late' })
    await js(`fill(); ${scrollTo(3000)}`)
    await go('/b')
    await move('app.back()')
    await act(page)
    expect((await js(FILL)) === 3000).toBe(isRestored)
  })

  test('keeps its position when it is left before it came', async ({ run, js, go, move }) => {
    await run(LATE, { body, path: '/late' })
    await js(`fill(); ${scrollTo(3000)}`)
    await go('/b')
    for (const way of ['back', 'forward', 'back']) await move(`app.${way}()`)
    expect(await js(FILL)).toBe(3000)
  })

  test('may hold the fragment, but not once the page is left', async ({ run, js, go }) => {
    await run(LATE, { body })
    await go('/late#two')
    expect(await js(FILL)).toBe(2000)
    await go('/')
    await go('/late#two')
    await go('/b')
    expect(await js(FILL)).toBe(0)
  })
})

test('stays for a fragment that names nothing, and knows #top', async ({
  run,
  js,
  go,
  page,
  soon,
}) => {
  await run(SETUP, { body: body.replace('#two', '#tab-2') + '<input name="field">' })
  await js(scrollTo(900))
  await page.click('#jump')
  await soon('app.getSnapshot().request.hash').toBe('#tab-2')
  await go('#field')
  expect(await js(`${FRAMES}.then(() => ${Y})`)).toBe(900)
  await go('#top')
  expect(await js(Y)).toBe(0)
})

test.for(['', '{ history: hashHistory() }'])(
  'reveals a fragment and makes it :target, with createApp(%s)',
  async (options, { run, js, go, move, soon }) => {
    const hidden = '<details><summary>More</summary><p id="deep">deep</p></details>'
    await run(`${SETUP}; app.bind('move', () => log.push('move'))`, {
      body: body + hidden,
      options,
    })
    const TARGET = `$(':target')?.id ?? null`
    const length = await js('history.length')
    await go('/b#deep', { state: 7 })
    expect(await js(`[${TARGET}, $('details').open, ${Y} > 5000]`)).toEqual(['deep', true, true])
    await go('/c')
    expect(await js(`[${TARGET}, ${Y}, location.href.endsWith('/c')]`)).toEqual([null, 0, true])
    await move('app.back()')
    await soon(TARGET).toBe('deep')
    expect(await js(`[app.getSnapshot().request.state, history.length, log]`)).toEqual([
      7,
      length + 2,
      [],
    ])
  },
)

test('never scrolls a route with meta.scroll: false', async ({ run, js, go }) => {
  await run(`app.get('/still', { meta: { scroll: false } }); ${SETUP}`, { body })
  await js(scrollTo(400))
  await go('/still#two')
  expect(await js(Y)).toBe(400)
})

describe('behavior: smooth', () => {
  const smooth = `app.use(scroll({ behavior: 'smooth' }))`
  const WATCH = `addEventListener('scroll', () => log.push(${Y}))`

  test.for([`${smooth}; ${SETUP}`, `${SETUP}; ${smooth}`])(
    'glides beside the default, and restores at once (%#)',
    async (setup, { run, js, go, soon, move, page }) => {
      await run(`${setup}; ${WATCH}`, { body })
      await js(scrollTo(1000))
      for (const [act, end] of [
        [() => go('/b'), 0],
        [() => page.click('#jump'), 2000],
      ] as const) {
        const start = await js(`log.length = 0; ${Y}`)
        await act()
        await soon(Y).toBe(end)
        expect(await js(`log.some((y) => y !== ${start} && y !== ${end})`)).toBe(true)
      }
      await move('app.go(-2)')
      expect(await js(Y)).toBe(1000)
    },
  )

  test('jumps for a user who asks for reduced motion', async ({ run, js }) => {
    await run(
      `window.matchMedia = (query) => ({ matches: /reduced-motion/.test(query) }); ${SETUP}; ${smooth}`,
      { body },
    )
    await js(scrollTo(1000))
    expect(await js(`app.navigate('/b'); ${Y}`)).toBe(0)
  })
})

test('scroll and focus act on the window of the history', async ({ run, js, go, soon }) => {
  const setup = `
    const { body } = frames[0].document
    app.get('/:any?', () => void (body.innerHTML = '<h1 style="height:3000px">In</h1>'))
    app.use(scroll()); app.use(focus())`
  await run('', { body: '<iframe src="/miles.js"></iframe><p style="height:3000px">' })
  await js(`app.stop(); ${boot(setup, '{ history: Miles.browserHistory({ window: frames[0] }) }')}`)
  await js(`frames[0].scrollTo(0, 500); ${scrollTo(20)}`)
  await go('/b')
  await soon(`[${Y}, frames[0].scrollY, frames[0].document.activeElement.localName]`).toEqual([
    20,
    0,
    'h1',
  ])
})
