import { expect } from 'vitest'
import { test } from './support.js'

const body =
  '<h1 id="brand">Site</h1><a id="link" href="/a">a</a><input id="q"><main id="main"></main>'
const ROUTES = `
  const draw = (html) => () => void ($('main').innerHTML = html)
  app.get('/', draw('<h1 id="home">Home</h1>'))
  app.get('/a', draw('<div style="height:3000px"></div><h1 id="a">About</h1><h2 id="part">P</h2>'))
  app.get('/bare', { title: 'No heading' }, draw('<p>Text</p>'))
  app.get('/form', () => { draw('<h1>Form</h1><input id="name">')(); $('#name').focus() })
  app.get('/old', (request) => request.redirect('/a'))
  app.state('/dialog', () => {})`
const SETUP = `${ROUTES}; app.use(focus())`
/** Timers keep their order, so this one comes after the plugin's. */
const later = (source) => `new Promise((done) => setTimeout(done)).then(() => ${source})`
const ID = 'document.activeElement.id'
const FOCUSED = later(ID)
const SAID = `$('[aria-live=polite]')?.shadowRoot.textContent`

test('focuses the new heading without scrolling, and announces it', async ({
  run,
  page,
  js,
  soon,
  move,
}) => {
  await run(SETUP, { body })
  await page.click('#link')
  expect(await js(later(`[${ID}, scrollY]`))).toEqual(['a', 0])
  await soon(SAID).toBe('About')
  await move('app.back()')
  expect(await js(FOCUSED)).toBe('home')
})

test('falls back on the main region, which is left as it was', async ({ run, js, go, soon }) => {
  await run(SETUP, { body })
  await go('/bare')
  expect(await js(FOCUSED)).toBe('main')
  await soon(SAID).toBe('No heading')
  await js(`$('#q').focus()`)
  await soon(`$('main').hasAttribute('tabindex')`).toBe(false)
})

test('passes over a heading or a main region that is hidden', async ({ run, js, go, soon }) => {
  const headings =
    '<div hidden><h1>Old</h1></div><h1 class="narrow">Short</h1><h1 id="new">New</h1>'
  await run(`app.get('/', () => {}); app.get('/b', () => {}); app.use(focus())`, {
    body: `<style>.narrow { display: none }</style><main hidden></main><main>${headings}</main>`,
  })
  await go('/b')
  expect(await js(FOCUSED)).toBe('new')
  await soon(SAID).toBe('New')
})

test('prefers a fragment, and the page’s own choice', async ({ run, js, go }) => {
  await run(SETUP, { body })
  await go('/a#part')
  expect(await js(FOCUSED)).toBe('part')
  await go('/form')
  expect(await js(FOCUSED)).toBe('name')
})

test('takes no focus on the first load, redirected or not', async ({ run, js }) => {
  for (const path of ['/a', '/old']) {
    await run(SETUP, { body, path })
    expect(await js(later(`[location.pathname, ${ID}, !$('[aria-live]')]`))).toEqual([
      '/a',
      '',
      true,
    ])
  }
})

test('leaves the focus for a query or a dialog', async ({ run, js, go, move }) => {
  await run(SETUP, { body })
  await js(`$('#q').focus()`)
  await go('?q=x')
  await move(`app.trans('/dialog')`)
  await move('app.back()')
  expect(await js(FOCUSED)).toBe('q')
})

test('joins a running app, lets go on stop and resumes', async ({ run, js, go }) => {
  await run(ROUTES, { body })
  await js('app.use(Miles.focus()); app.use(Miles.focus())')
  await go('/a')
  expect(await js(later(`document.querySelectorAll('[aria-live]').length`))).toBe(1)
  expect(await js(FOCUSED)).toBe('a')
  expect(await js(`app.stop(); !$('[aria-live]')`)).toBe(true)
  await js('app.start()')
  await go('/')
  expect(await js(FOCUSED)).toBe('home')
})

test('stays in a field that is being typed in, until Enter', async ({ run, js, page, soon }) => {
  const search = `
    app.get('/find/:text', ({ params }) => void ($('main').innerHTML = '<h1 id="found">' + params.text))
    $('#q').oninput = () => app.navigate('/find/' + $('#q').value)
    $('#q').onkeydown = ({ key }) => void (key === 'Enter' && app.navigate('/a'))`
  await run(`${SETUP}; ${search}`, { body })
  await page.click('#q')
  for (const letter of 'tent') {
    await page.keyboard.type(letter)
    expect(await js(FOCUSED)).toBe('q')
  }
  await soon(SAID).toBe('tent')
  await page.keyboard.press('Enter')
  expect(await js(FOCUSED)).toBe('a')
  await page.type('#q', 's')
  await js('app.back(), app.settled()')
  expect(await js(FOCUSED)).toBe('a')
})

test('stays in a widget that is worked by keys, and leaves a link that is followed', async ({
  run,
  js,
  page,
}) => {
  const tabs =
    '<p role="tablist"><a role="tab" id="one" href="/">1</a><a role="tab" id="two" href="/a">2</a></p>'
  const keys = `$('#one').onkeydown = ({ key }) => void (key === 'ArrowRight' && ($('#two').focus(), $('#two').click()))`
  await run(`${SETUP}; ${keys}`, { body: tabs + body })
  await page.focus('#one')
  await page.keyboard.press('ArrowRight')
  expect(await js(later(`[location.pathname, ${ID}]`))).toEqual(['/a', 'two'])
  await page.focus('#one')
  await page.keyboard.press('Enter')
  expect(await js(FOCUSED)).toBe('home')
})

test('focus: false leaves it, and focus: true moves it for a query', async ({
  run,
  js,
  go,
  soon,
}) => {
  await run(SETUP, { body })
  await js(`$('#link').focus()`)
  await go('/a', { focus: false })
  await soon(SAID).toBe('About')
  expect(await js(ID)).toBe('link')
  await go('?page=2', { focus: true })
  expect(await js(FOCUSED)).toBe('a')
})

const LIST = `
  const links = Array.from({ length: 50 }, (_, n) => '<p style="height:99px"><a href="/a?' + (n % 25) + '" title="' + n + '">more</a>')
  app.get('/list', ({ params }) => {
    $('main').innerHTML = '<h1 id="list">List</h1>' + links.slice(0, params.count ?? window.count).join('')
  })
  app.get('/anchor', draw('<h1>Anchor</h1><p style="height:3000px"></p><a id="part">P</a><p style="height:3000px">'))
  app.get('/unseen', draw('<h1 hidden>Unseen</h1>'))
  app.state('/layer', () => {
    document.body.insertAdjacentHTML('beforeend', '<button id="close">Close</button>')
    $('#close').focus()
  })
  // Late, as after an exit animation.
  app.subscribe(() => app.getSnapshot().layer || setTimeout((button) => button?.remove(), 120, $('#close')))
  app.use(scroll())`
const TITLE = 'document.activeElement.title || document.activeElement.id'

test('Back focuses the link that was left, if it is still there', async ({
  run,
  js,
  page,
  soon,
  move,
}) => {
  await run(`${SETUP}; ${LIST}`, { body, path: '/list' })
  for (const [count, focused] of [
    [50, '39'],
    [5, 'list'],
  ]) {
    await page.focus('[title="39"]')
    await page.keyboard.press('Enter')
    await soon(ID).toBe('a')
    await js(`window.count = ${count}`)
    await move('app.back()')
    await soon(TITLE).toBe(focused)
  }
})

test('a layer that closes gives the focus to its opener, else to the heading', async ({
  run,
  page,
  soon,
  move,
}) => {
  await run(`${SETUP}; ${LIST}`, { body, path: '/list' })
  await page.focus('#link')
  await move(`app.trans('/layer')`)
  await move('app.back()')
  await soon(ID).toBe('link')
  await move(`app.trans('/layer')`)
  await page.reload()
  await soon(ID).toBe('close')
  await move('app.back()')
  await soon(ID).toBe('list')
})

test.for([`app.navigate('?count=2')`, 'app.reload()'])(
  'the heading takes the focus from an element that %s removes',
  async (change, { run, page, soon, move }) => {
    await run(`${SETUP}; ${LIST}`, { body, path: '/list' })
    await page.focus('[title="9"]')
    await move(`window.count = 2; ${change}`)
    await soon(TITLE).toBe('list')
  },
)

test('a field that the app has blurred is not taken for lost', async ({ run, page, js, move }) => {
  await run(SETUP, { body })
  await page.focus('#q')
  await move(`app.navigate('?q=x'); $('#q').blur()`)
  expect(await js(`new Promise((done) => setTimeout(done, 150)).then(() => ${ID})`)).toBe('')
})

test.for([
  ['/anchor#part', ['part', true]],
  ['/anchor#part:~:text=P', ['part', true]],
  ['/unseen', ['main', false]],
])('%s takes the focus from the link', async ([to, expected], { run, page, go, soon }) => {
  await run(`${SETUP}; ${LIST}`, { body })
  await page.focus('#link')
  await go(to)
  await soon(`[${ID}, scrollY > 2000]`).toEqual(expected)
})
