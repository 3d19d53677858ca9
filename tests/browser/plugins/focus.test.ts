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
