const MARKUP = Symbol('markup')

function write(value) {
  if (Array.isArray(value)) return value.map(write).join('')
  if (value?.[MARKUP]) return value[MARKUP]
  return String(value || '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

/** A template whose values are escaped, unless they are templates themselves. */
export function html(strings, ...values) {
  return { [MARKUP]: strings.map((text, index) => text + write(values[index])).join('') }
}

/** A whole document. The server knows nothing of the router: every answer is a full page. */
export function toDocument({ title, content }) {
  return write(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title} · Waymark</title>
          <link rel="icon" href="data:," />
          <link rel="stylesheet" href="/site/assets/style.css" />
          <script src="/double-click.js" defer></script>
          <script src="/site/assets/miles.min.js" defer></script>
          <script src="/site/assets/router.js" defer></script>
        </head>
        <body>
          <header>
            <strong>Waymark</strong>
            <nav aria-label="Site">
              <a href="/site/">Trails</a>
              <a href="/site/reports">Reports</a>
              <a href="/site/faults">When things fail</a>
            </nav>
          </header>
          <main id="app">${content}</main>
          <footer>
            <p id="notice" role="status"></p>
            <p>
              A server renders each of these pages whole, and the <code>pages</code> plugin swaps
              them in. <a href="/">All Miles demos</a>
            </p>
          </footer>
        </body>
      </html>`,
  )
}
