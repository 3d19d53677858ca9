import { html, test } from './support.js'

const HEADER = { 'content-security-policy': `script-src 'nonce-server' 'strict-dynamic'` }
const meta = (nonce) =>
  `<meta http-equiv=content-security-policy content="script-src 'nonce-${nonce}' 'strict-dynamic'">`
const script = (nonce) => `<script nonce=${nonce}>(window.ran ??= []).push('${nonce}')</script>`
const served = (content, head = '') => ({
  headers: HEADER,
  body: html(content).replaceAll(' defer', ' defer nonce=server').replace('</head>', `${head}$&`),
})

for (const [where, page, ran] of [
  ['body is none', served(meta('mine') + script('mine') + script('server')), ['server']],
  ['head must pass too', served(script('mine') + script('server'), meta('mine')), []],
] as const) {
  test(`a fetched page's policy in its ${where}`, async ({ server, site, js, soon, errors }) => {
    server.on('/a', page)
    await site(served('Home'))
    await js(`void app.navigate('/a')`)
    await soon('[location.pathname, document.readyState, window.ran ?? []]').toEqual([
      '/a',
      'complete',
      ran,
    ])
    errors.splice(0, Infinity, ...errors.filter((error) => !/Content.Security.Policy/i.test(error)))
  })
}
