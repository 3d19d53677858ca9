import { describe, expect } from 'vitest'
import { test } from './support.js'

describe('activeLinks', () => {
  const SETUP = `app.get('/*path'); app.get('/'); app.use(activeLinks())`
  const links = (hrefs) => hrefs.map((href) => `<a href="${href}">x</a>`).join('')
  const marked = (selector) =>
    `[...document.querySelectorAll('${selector}')].map((link) => link.getAttribute('href'))`
  const ACTIVE = marked('.active[aria-current=page]')

  test('marks the links to the page, however they are spelled', async ({ run, js, go }) => {
    const same = ['/café', '/CAF%C3%A9/', 'café', '/café?tab=1']
    const others = ['/', '/café/x', '/café?tab=2', '#', '#part', 'https://example.com/café']
    await run(SETUP, { path: '/café?tab=1&x=2', body: links([...same, ...others]) })
    expect(await js(ACTIVE)).toEqual(same)
    await go('#part')
    expect(await js(ACTIVE)).toEqual([...same, '#part'])
    await go('/')
    expect(await js(marked('.active,[aria-current]'))).toEqual(['/'])
  })

  test('follows links that are added or changed, in shadow roots too', async ({
    run,
    js,
    soon,
  }) => {
    await run(SETUP, { path: '/a', body: links(['/a']) })
    await js(`
      $('a').href = '/b'
      const host = document.createElement('div')
      host.attachShadow({ mode: 'open' }).innerHTML = '<a href="/a">x</a>'
      host.innerHTML = '<form><input name="matches"><a href="/a/">x</a></form>'
      document.body.append(host)`)
    await soon(ACTIVE).toEqual(['/a/'])
    expect(await js(`$('div').shadowRoot.firstChild.className`)).toBe('active')
  })

  test('takes the class from the option, the link or an ancestor', async ({ run, js }) => {
    await run(`app.get('/'); app.use(activeLinks({ className: 'on now' }))`, {
      body: `<a href="/" class="own">x</a><nav data-active-class="outer">
        <a href="/">x</a><a href="/" data-active-class="inner" aria-current="step">x</a></nav>`,
    })
    expect(
      await js('[...document.links].map((link) => [link.className, link.ariaCurrent])'),
    ).toEqual([
      ['own on now', 'page'],
      ['outer', 'page'],
      ['inner', 'step'],
    ])
  })

  test('works with a base and with hash URLs', async ({ run, js }) => {
    await run(SETUP, { path: '/app/a', options: `{ base: '/app' }`, body: links(['/a', '/app/a']) })
    expect(await js(ACTIVE)).toEqual(['/app/a'])
    await run(SETUP, {
      path: '/#/a',
      options: '{ history: hashHistory() }',
      body: links(['#/', '#/a']),
    })
    expect(await js(ACTIVE)).toEqual(['#/a'])
  })

  test('clears a server’s stale mark, lets go on stop and resumes', async ({ run, js }) => {
    await run(SETUP, {
      body: '<a href="/x" class="active" aria-current="page">x</a>' + links(['/']),
    })
    expect(await js(marked('.active,[aria-current]'))).toEqual(['/'])
    expect(await js(`app.stop(); ${marked('.active,[aria-current]')}`)).toEqual([])
    expect(await js(`app.start(); ${ACTIVE}`)).toEqual(['/'])
  })
})

describe('bodyClass', () => {
  const ROUTES = `app.get('/', { name: 'home' }); app.get('/a', { name: 'about us' }); app.get('/b')`

  test('keeps one class for the route, beside the body’s own', async ({ run, js, go }) => {
    const CLASS = 'document.body.className'
    await run(`${ROUTES}; document.body.className = 'dark'; app.use(bodyClass())`)
    expect(await js(CLASS)).toBe('dark page-home')
    await go('/b')
    expect(await js(CLASS)).toBe('dark')
    await go('/a')
    expect(await js(CLASS)).toBe('dark page-about-us')
    expect(await js(`app.stop(); ${CLASS}`)).toBe('dark')
    expect(await js(`app.start(); ${CLASS}`)).toBe('dark page-about-us')
  })

  test('takes a prefix and an element, on a running app', async ({ run, js }) => {
    await run(ROUTES, { body: '<main></main>' })
    await js(`app.use(Miles.bodyClass({ prefix: 'at-', element: $('main') }))`)
    await js(`app.use(Miles.bodyClass({ prefix: '', element: 'html' }))`)
    expect(await js(`[$('main').className, $('html').className]`)).toEqual(['at-home', 'home'])
  })
})

test('routeEvents dispatches on the window by default', async ({ run, js }) => {
  await run(
    `
    addEventListener('miles:route:note', ({ detail }) => log.push(detail.params.id))
    app.get('/:id', { name: 'note' })
    app.use(routeEvents())`,
    { path: '/7' },
  )
  expect(await js('log')).toEqual(['7'])
})
