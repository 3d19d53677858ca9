import { expect } from 'vitest'
import { excuse, FRAMES, gate, html, STATE, test } from './support.js'

const logs = (word, attributes = '') => `<script ${attributes}>log.push('${word}')</script>`
const src = (url, attributes = '') => `<script src="${url}" ${attributes}></script>`

test('merges the head, and leaves what scripts have added', async ({
  server,
  site,
  js,
  go,
  hits,
}) => {
  server.on('*', { headers: { 'content-type': 'text/css' }, body: '' })
  server.on(
    '/docs/a',
    html(
      'A',
      '<meta name="description" content="a"><link rel="stylesheet" href="../site.css"><link rel="stylesheet" href="a.css">',
    ),
  )
  await site(
    html(
      'Home',
      `<meta name="description" content="home"><link rel="stylesheet" href="site.css">
    <style>.home {}</style><style data-emotion>.tool {}</style>`,
    ),
  )
  await js(
    `void document.head.append(Object.assign(document.createElement('style'), { textContent: '.late {}' }))`,
  )
  await go('/docs/a')
  const head = `[...document.querySelectorAll('meta,link,style')].map((one) =>
    one.content ?? (one.textContent || one.sheet.href.slice(location.origin.length)))`
  expect(await js(head)).toEqual(['a', '/site.css', '/docs/a.css', '.tool {}', '.late {}'])
  await go('/')
  expect(await js(head)).toEqual(['home', '/site.css', '.home {}', '.tool {}', '.late {}'])
  expect(hits('/site.css')).toBe(1)
})

test('runs scripts once each, in order, after the stylesheets', async ({
  server,
  site,
  js,
  hits,
  errors,
}) => {
  const sheet = gate()
  server.on('/a.css', () => sheet.opened.then(() => '#app { width: 7px }'))
  for (const name of ['head', 'one', 'deferred', 'module', 'legacy'])
    server.on(`/${name}.js`, `log.push('${name}')`)
  server.on(
    '/a',
    html(
      `A${src('deferred.js', 'defer')}${src('module.js', 'type="module"')}${src('one.js')}${src('missing.js')}
    <script>log.push(getComputedStyle($('#app')).width)</script>${src('legacy.js', 'nomodule')}
    ${logs('data', 'type="text/template"')}<template>${logs('template')}</template>
    <noscript><img src="/pixel"></noscript>`,
      `<link rel="stylesheet" href="a.css">${src('head.js')}`,
      logs('foot'),
    ),
  )
  await site(html('Home'), `app.use(pages()); app.get('/a', () => log.push('handler'))`)
  await js(`void app.navigate('/a')`)
  await expect.poll(() => hits('/a.css')).toBe(1)
  expect(await js(`${FRAMES}.then(() => [log, ${STATE}[0]])`)).toEqual([[], 'Home'])
  sheet.release()
  await js('app.settled()')
  expect(await js('log')).toEqual(['head', 'one', '7px', 'foot', 'deferred', 'module', 'handler'])
  expect(hits('/pixel')).toBe(0)
  // Firefox warns of the missing script.
  excuse(errors, /missing\.js/)
})

test('runs a region’s scripts on each visit, and the others once', async ({
  server,
  site,
  go,
  js,
}) => {
  server.on('/a', html(logs('each') + logs('once', 'data-once'), logs('head')))
  await site()
  for (const path of ['/a', '/', '/a']) await go(path)
  expect(await js('log')).toEqual(['head', 'each', 'once', 'each'])
})

test('runs no more scripts of a page that has been left', async ({
  server,
  site,
  js,
  hits,
  go,
  soon,
}) => {
  const slow = gate()
  server.on('/slow.js', () => slow.opened.then(() => 'window.hasArrived = true'))
  server.on('/a', html(src('/slow.js'), '', logs('late')))
  await site()
  await js(`void app.navigate('/a')`)
  await expect.poll(() => hits('/slow.js')).toBe(1)
  await go('/')
  slow.release()
  await soon('window.hasArrived').toBe(true)
  expect(await js(`${FRAMES}.then(() => log)`)).toEqual([])
})

test('runs none with runScripts: false', async ({ server, site, go, js }) => {
  server.on('/a', html(`A${logs('body')}`, logs('head')))
  await site(html('Home'), 'app.use(pages({ runScripts: false }))')
  await go('/a')
  expect(await js(`[log, ${STATE}[0]]`)).toEqual([[], 'A'])
})

const underPolicy = (policy, nonce, content) => ({
  headers: { 'content-security-policy': `script-src 'nonce-${nonce}' ${policy}` },
  body: html(content).replaceAll(' defer', ` defer nonce="${nonce}"`),
})

test('never lends the page’s nonce, but loads a page that needs its own', async ({
  server,
  site,
  go,
  js,
  soon,
  errors,
}) => {
  server.on('/bare', underPolicy('', 'second', `Bare${logs('bare')}`))
  server.on(
    '/own',
    underPolicy('', 'third', `Own<script nonce="third">window.hasRun = true</script>`),
  )
  await site(underPolicy('', 'first', 'Home'))
  await go('/bare')
  expect(await js(`[log, ...${STATE}, $('#app script').nonce]`)).toEqual([
    [],
    'Bare',
    '/bare',
    'swapped',
    '',
  ])
  await js(`void app.navigate('/own')`)
  await soon(`[...${STATE}, window.hasRun]`).toEqual(['Own', '/own', 'loaded', true])
  excuse(errors, /Content.Security.Policy/i)
})

test('under strict-dynamic, runs only the scripts that the server vouched for', async ({
  server,
  site,
  go,
  js,
}) => {
  server.on('/injected.js', `log.push('injected')`)
  server.on('/own.js', `log.push('own')`)
  const content = src('/injected.js') + logs('inline') + src('/own.js', 'nonce="second"')
  server.on('/a', underPolicy(`'strict-dynamic'`, 'second', content))
  await site(underPolicy(`'strict-dynamic'`, 'first', 'Home'))
  await go('/a')
  expect(await js('log')).toEqual(['own'])
})

test('resolves relative URLs against the new page, or its base', async ({
  server,
  site,
  go,
  js,
}) => {
  server.on('/docs/a', html('<img src="a.svg"><a href="next">x</a>'))
  server.on('/docs/b', html('<img src="b.svg">', '<base href="../media/">'))
  await site()
  await go('/docs/a')
  expect(await js(`$('a').pathname`)).toBe('/docs/next')
  await go('/docs/b')
  const images = () =>
    server.requests.map(({ path }) => path).filter((path) => path.endsWith('.svg'))
  await expect.poll(() => images().sort()).toEqual(['/docs/a.svg', '/media/b.svg'])
})
