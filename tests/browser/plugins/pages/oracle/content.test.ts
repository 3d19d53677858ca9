import { needing } from '../../../support/index.js'
import {
  ANALYTICS,
  bundle,
  CONSENT,
  link,
  living,
  PIXEL,
  runs,
  sheet,
  sound,
  TALL,
} from './parts.js'
import { layout, test } from './play.js'

needing('httpCache', () => {
  test('a site with consent and analytics snippets keeps its styles and metas', ({ agrees }) =>
    agrees(
      (server) => {
        const head = (token) =>
          `${CONSENT}${ANALYTICS}${PIXEL}${sheet('/site.css')}<meta name="csrf" content="${token}">`
        const nav = link('/') + link('/a') + link('/b')
        server.on('/analytics.js', '')
        server.on('/site.css', 'h1 { color: red } .dark p { color: white }')
        server.on('/late.css', 'h1 { color: green }')
        server.on(
          '/',
          layout('Home', `${nav}<p>home</p>`, {
            head: `${head(1)}<style data-kind="page">p { font-size: 30px }</style>`,
            html: 'class="home" data-page="home"',
          }),
        )
        server.on(
          '/a',
          layout(
            'A',
            `${nav}<p title="<noscript>">a</p>${PIXEL}<textarea><NOSCRIPT></textarea><script>ran(document.querySelector('#app noscript').textContent.length + '</noscript>')</script>`,
            {
              head: head(2),
              after: sheet('/late.css'),
              html: 'class="dark"',
              body: 'class="wide" data-id="7"',
            },
          ),
        )
        server.on('/b', layout('B', `${nav}<p>b</p>`, { head: head(3) }))
      },
      [
        { click: '#a', sees: 'A' },
        { click: '#b', sees: 'B' },
        { press: 'back', sees: 'A' },
        { click: '#home', sees: 'Home' },
      ],
    ))
})

test('scripts run in the order of a page load, and hear that it has loaded', ({ agrees }) =>
  agrees(
    (server) => {
      server.on('/dep.js', () => new Promise((done) => setTimeout(done, 100, 'export {}')))
      for (const name of ['deferred', 'module', 'classic'])
        server.on(`/${name}.js`, `ran('${name}')`)
      server.on('/writes.js', `document.write('<p>written</p>')`)
      server.on('/inner.css', 'h1 { font-size: 11px }')
      server.on(
        '/a',
        layout(
          'A',
          `${link('/')}${sheet('/inner.css')}
        <script type="module">import '/dep.js'; ran('inline-module')</script>${bundle('/deferred.js')}
        <script type="module" src="/module.js"></script><script src="/classic.js"></script><script src="/writes.js"></script>
        <script>
          ran(getComputedStyle(document.querySelector('h1')).fontSize)
          document.addEventListener('DOMContentLoaded', () => ran('ready'))
        </script>`,
          { body: `onload="ran('onload')"` },
        ),
      )
      server.on('/b', layout('B', `<script>addEventListener('load', () => ran('load'))</script>`))
      server.on('/', layout('Home', link('/a') + link('/b')))
    },
    [
      { click: '#a', sees: 'A' },
      { click: '#home', sees: 'Home' },
      { click: '#a', sees: 'A' },
      { press: 'back', sees: 'Home' },
      { click: '#b', sees: 'B' },
    ],
  ))

test('a page that declares a constant again is loaded', ({ agrees }) =>
  agrees(
    (server) => {
      server.on('/', layout('Home', link('/a') + '<script>{ const id = 0 } // const id</script>'))
      server.on('/a', layout('A', `${link('/b')}<script>const id = 1; ran(id)</script>`))
      server.on('/b', layout('B', '<script>const id = 2; ran(id)</script>'))
    },
    [
      { click: '#a', sees: 'A' },
      { click: '#b', sees: 'B', loads: true },
    ],
  ))

test.for([
  ['/app-1.js', '/app-2.js'],
  ['/3f9a.js', '/c07e.js'],
])('after a deploy from %s to %s, one bundle is live', ([before, after], { agrees }) =>
  agrees(
    (server) => {
      for (const src of [before, after]) server.on(src, living(src))
      server.on('/', layout('Home', link('/a'), { head: bundle(before) }))
      server.on('/a', layout('A', link('/b'), { head: bundle(before) }))
      server.on('/b', layout('B', '', { head: bundle(after) }))
    },
    [
      { click: '#a', sees: 'A' },
      { click: '#b', sees: 'B', loads: true },
    ],
  ),
)

test('media load, and web components show', ({ agrees }) =>
  agrees(
    (server) => {
      server.on('/a.css', 'h1 { color: blue }')
      server.on('/a.wav', sound())
      server.on('/', layout('Home', link('/a')))
      server.on(
        '/a',
        layout(
          'A',
          `<video src="/a.wav" preload="auto" muted></video><audio preload="auto"><source src="/a.wav"></audio>
        <div><template shadowrootmode="open">declared</template></div><x-card></x-card>
        <script>customElements.define('x-card', class extends HTMLElement {
          connectedCallback() { this.attachShadow({ mode: 'open' }).append('card') }
        })</script>`,
          { head: sheet('/a.css') },
        ),
      )
    },
    [
      {
        click: '#a',
        sees: 'A',
        until: `[...document.querySelectorAll('video,audio')].every((one) => one.readyState)`,
      },
      { press: 'back', sees: 'Home' },
      {
        press: 'forward',
        sees: 'A',
        until: `[...document.querySelectorAll('video,audio')].every((one) => one.readyState)`,
      },
    ],
  ))

test('scroll and :target follow queries, fragments, Back and a reload', ({ agrees }) =>
  agrees(
    (server) => {
      const content = `${link('/?page=2', 'next')}${link('/?page=3#end', 'last')}${link('#none')}${TALL}<h2 id="end">End</h2>${TALL}`
      server.on('/', ({ url }) => layout(`List ${url}`, content))
    },
    [
      { scroll: 900, click: '#next', sees: 'List /?page=2' },
      { scroll: 500, click: '#last', sees: 'List /?page=3' },
      { press: 'back', sees: 'List /?page=2', until: 'scrollY > 0' },
      { press: 'reload', sees: 'List /?page=2', until: '!window.isOld && scrollY > 0' },
      { click: '#none', until: `location.hash === '#none'` },
    ],
  ))

test('a query is sent in the page’s encoding', ({ agrees }) =>
  agrees(
    (server) => {
      const latin = (title, content) => ({
        headers: { 'content-type': 'text/html; charset=windows-1252' },
        body: Buffer.from(layout(title, content), 'latin1'),
      })
      server.on('/', layout('Home', link('/old')))
      server.on('/old', latin('Old', link('/s?q=é', 'find')))
      server.on('/s', latin('Found', ''))
    },
    [
      { click: '#old', sees: 'Old', loads: true },
      { click: '#find', sees: 'Found' },
    ],
  ))

test('a page with its own response’s nonce, or another policy, runs as the browser lets it', ({
  agrees,
}) =>
  agrees(
    (server) => {
      let count = 0
      const withNonce = (title, content) => () => {
        const nonce = `n${++count}`
        return {
          headers: {
            'content-security-policy': `script-src 'nonce-${nonce}'`,
            'cache-control': 'no-store',
          },
          body: layout(title, content.replaceAll('NONCE', nonce), { nonce }),
        }
      }
      server.on('/', layout('Home', link('/a')))
      server.on('/a', withNonce('A', link('/b')))
      server.on('/b', withNonce('B', link('/c')))
      server.on(
        '/c',
        withNonce(
          'C',
          runs('own', 'nonce="NONCE"') + '<form method="post" action="/d"><button></button></form>',
        ),
      )
      server.on('/d', withNonce('D', runs('answer', 'nonce="NONCE"')))
    },
    [
      { click: '#a', sees: 'A', loads: true },
      { click: '#b', sees: 'B' },
      { click: '#c', sees: 'C', loads: true },
      { click: 'button', sees: 'D', loads: true },
    ],
  ))

test('a module that fails or waits holds up no other script', ({ agrees }) =>
  agrees(
    (server) => {
      const modules = [
        'throw new Error("no")',
        'import "/missing.js"',
        'not code',
        'await new Promise(() => {})',
        'ran("last")',
      ]
      server.on('/', layout('Home', link('/a')))
      server.on(
        '/a',
        layout('A', modules.map((text) => `<script type="module">${text}</script>`).join('')),
      )
    },
    [{ click: '#a', sees: 'A', until: '!!sessionStorage.ran', differs: ['errors'] }],
  ))
