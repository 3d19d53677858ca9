import { expect } from 'vitest'
import { FRAMES, test } from './support.js'

const setup = (options) => `
  window.events = []
  app.get('/')
  app.get('/p/broken', { load: () => Promise.reject(new Error('broken')) })
  app.get('/p/:id', { load: async ({ params }) => void log.push(params.id) }, () => log.push('ran'))
  app.bind('prefetch', (request) => events.push(request.path))
  app.bind('prefetchError', (request, error) => events.push(request.path + ' ' + error.message))
  app.use(prefetch(${options}))`
const link = (id, attributes = '') => `<p><a id="${id}" href="/p/${id}" ${attributes}>${id}</a></p>`

test('loads on hover, and the click loads nothing again', async ({ run, page, soon, js }) => {
  await run(setup(''), { body: link('a') })
  await page.hover('#a')
  await soon('events').toEqual(['/p/a'])
  expect(await js('[log, location.pathname]')).toEqual([['a'], '/'])
  await page.click('#a')
  await soon('log').toEqual(['a', 'ran'])
})

test('loads on focus and on touch, and tells of a failure', async ({ run, js, soon }) => {
  await run(setup(''), { body: link('a') + link('broken') })
  await js(`$('#a').focus()`)
  await soon('events').toEqual(['/p/a'])
  await js(`$('#broken').dispatchEvent(new PointerEvent('pointerdown', { pointerType: 'touch' }))`)
  await soon('events').toEqual(['/p/a', '/p/broken broken'])
})

test('skips a link that the pointer only passes over', async ({ run, js, soon }) => {
  await run(setup(''), { body: link('a') + link('b') })
  await js(`for (const id of ['#a', '#b']) $(id).dispatchEvent(new MouseEvent('mouseover'))`)
  await soon('log').toEqual(['b'])
})

test('loads links as they come into view, later ones too', async ({ run, js, soon }) => {
  const body = `${link('a')}<div style="height:4000px"></div>${link('b')}`
  await run(setup(`{ on: 'viewport', delay: 5 }`), { body })
  await soon('log').toEqual(['a'])
  await js(`document.body.insertAdjacentHTML('afterbegin', '${link('c')}')`)
  await soon('log').toEqual(['a', 'c'])
  await js('scrollTo(0, 9000)')
  await soon('log').toEqual(['a', 'c', 'b'])
})

test('loads when idle, but only what the app would route', async ({ run, soon, js }) => {
  const body = [
    link('no', 'data-no-prefetch'),
    `<div data-no-prefetch>${link('inner')}</div>`,
    link('native', 'data-native'),
    link('file', 'download'),
    link('tab', 'target="_blank"'),
    '<a href="/unknown">x</a><a href="/#top">x</a><a href="mailto:a@example.com">x</a>',
    link('a'),
    '<a href="/p/a#again">x</a>',
    link('z'),
  ].join('')
  await run(setup(`{ on: 'idle', delay: 0 }`), { body })
  await soon('events').toEqual(['/p/a', '/p/z'])
  expect(await js('app.cache.info().urls')).toEqual(['/p/a', '/p/z'])
})

test('loads no more than thirty links of a page', async ({ run, soon, js }) => {
  const body = Array.from({ length: 80 }, (_, index) => link(index)).join('')
  await run(setup(`{ on: 'viewport', delay: 0 }`), { body: `<style>p{float:left}</style>${body}` })
  await soon('events.length').toBe(30)
  expect(await js(`${FRAMES}.then(() => log.length)`)).toBe(30)
})

test('loads nothing under Save-Data, or while stopped', async ({ run, js, soon }) => {
  const hover = (id) => `$('#${id}').dispatchEvent(new MouseEvent('mouseover')); ${FRAMES}`
  await run(setup('{ delay: 0 }'), { body: link('a') + link('b') + link('c') })
  await js(
    `Object.defineProperty(navigator, 'connection', { value: { saveData: true } }); ${hover('a')}`,
  )
  await js(`navigator.connection.saveData = false; app.stop(); ${hover('b')}`)
  await js(`app.start(); ${hover('c')}`)
  await soon('log').toEqual(['c'])
})

test('works under a base and with hash URLs', async ({ run, soon }) => {
  const plugin = setup(`{ on: 'idle', delay: 0 }`)
  await run(plugin, {
    path: '/app/',
    options: `{ base: '/app' }`,
    body: '<a href="/p/x">x</a><a href="/app/p/a">a</a>',
  })
  await soon('log').toEqual(['a'])
  await run(plugin, { options: '{ history: hashHistory() }', body: '<a href="#/p/b">b</a>' })
  await soon('log').toEqual(['b'])
})
