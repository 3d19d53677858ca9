const STYLE =
  'body { font: 16px system-ui; margin: 2em } li { padding: 4px; border-bottom: 1px solid #ddd }'

/** Every page ends in this element, which notes when it has arrived and when it has been drawn. */
const SCRIPT = `
  window.now = () => performance.timeOrigin + performance.now()
  customElements.define('page-end', class extends HTMLElement {
    connectedCallback() {
      const arrived = now()
      const report = () => console.debug(JSON.stringify([this.id, arrived, now()]))
      requestAnimationFrame(() => scheduler.postTask(report, { priority: 'user-blocking' }))
    }
  })`

function pageOf(number) {
  const rows = Array.from(
    { length: 300 },
    (_, row) =>
      `<li><a href="/item/${number}-${row}">Item ${row} of page ${number}</a> <span>A line that says what the item is, and what it is good for.</span></li>`,
  )
  return `<!doctype html><html lang="en"><head><title>Page ${number}</title>
    <meta name="description" content="Page ${number}"><link rel="stylesheet" href="/site.css">
    <script src="/site.js"></script><script type="module" src="/router.js"></script></head>
    <body><div id="app"><h1>Page ${number}</h1><a id="next" href="/page/${number + 1}">Next</a>
    <ul>${rows.join('')}</ul><page-end id="page${number}"></page-end></div></body></html>`
}

/** Declares the site on a test server, with `router` as the source of its router. */
export function serveSite(server, router, headers) {
  const asset = (body) => ({ headers: { 'cache-control': 'max-age=3600' }, body })
  server.on('/site.css', asset(STYLE))
  server.on('/site.js', asset(SCRIPT))
  server.on('/router.js', asset(router))
  server.on('*', ({ path }) => ({ headers, body: pageOf(Number(path.split('/').pop())) }))
}
