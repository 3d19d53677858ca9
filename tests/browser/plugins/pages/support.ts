import { read } from '../../support/index.js'
import { boot, test as base } from '../support.js'

export { browserName, FRAMES, gate } from '../support.js'

export const SCRIPTS =
  '<script src="/miles.js" defer></script><script src="/boot.js" defer></script>'

/** A whole page of the site. */
export const html = (content: string, head = '', after = '') =>
  `<!doctype html><html lang="en"><head>${head}${SCRIPTS}</head>
  <body><nav>Menu</nav><div id="app">${content}</div>${after}</body></html>`

/** What the page shows, where it is, and whether it is still the first document. */
export const STATE = `[
  (document.querySelector('#app') ?? document.body).innerText.trim(),
  location.href.slice(location.origin.length),
  window.isFirst ? 'swapped' : 'loaded',
]`

export const test = base.extend<{
  /** Opens the site at `/`, whose whole markup is `home`. */
  site: (home?: string, setup?: string, options?: string) => Promise<void>
  /** How often the server has been asked for a path. */
  hits: (path: string) => number
}>({
  site: ({ page, server }, provide) =>
    provide(async (home = html('Home'), setup = 'app.use(pages())', options = '') => {
      server.on('/miles.js', read('packages/engine/dist/miles.min.js'))
      server.on('/boot.js', boot(setup, options))
      server.on('/', home)
      await page.goto(`${server.origin}/`)
      await page.evaluate('window.isFirst = true')
    }),
  hits: ({ server }, provide) =>
    provide((path) => server.requests.filter((request) => request.path === path).length),
})

export const redirectTo = (location: string, status = 302) => ({ status, headers: { location } })

/** Drops the complaints that a browser itself makes of what a test has set up. */
export function excuse(errors: string[], complaint: RegExp) {
  errors.splice(0, Infinity, ...errors.filter((error) => !complaint.test(error)))
}
