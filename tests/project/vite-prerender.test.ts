import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLogger, preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { documentApp } from './support/document-app.js'

const linking = (...links: string[]) =>
  `export default () => <>${links.map((href) => `<a href="${href}" />`).join('')}</>`
const redirecting = (to: string) =>
  `export const before = (req) => req.redirect('${to}')\nexport default () => null`
const ANY = { 'pages/any/[...rest].jsx': 'export default () => <h1>Any</h1>' }

function contentsOf(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
  return Object.fromEntries(
    files.map((file) => [file.slice(folder.length + 1), readFileSync(file, 'utf8')]),
  )
}

test('it writes each page that is linked or listed, whole, and previews them', async () => {
  const app = documentApp(
    {
      ...ANY,
      'public/guide.pdf': 'PDF',
      'pages/index.jsx': linking(
        '/slow?page=2#top',
        '/slow/',
        'old',
        '/list',
        '/guide.pdf',
        '/any/日本',
        '/any/a%20b',
        'https://other.test/gone',
        '//other.test/gone',
        'mailto:a@b.test',
        '#top',
        'http://',
      ),
      'pages/old.jsx': redirecting('/prices?a=1&b=2'),
      'pages/list.jsx': `export const before = (req) => req.query.page ? true : req.redirect('/list?page=1')
        const html = "<!-- <a href='/gone'> --><A class=x HREF='../any/r&amp;d'>x</A><a rel=external href=/gone>y</a>"
        export default () => <p title='<a href="/gone">' dangerouslySetInnerHTML={{ __html: html }} />`,
      'pages/slow.jsx': `import { useLoaderData } from '@miles-router/react'
        import { Suspense, use } from 'react'
        // Left open, as a pool of connections would be.
        if (import.meta.env.SSR) setInterval(() => {}, 1000)
        export const loader = () => ({ later: new Promise((resolve) => setTimeout(resolve, 1100, '/any/late')) })
        const Later = () => <a href={use(useLoaderData().later)} />
        export default () => <Suspense fallback="Soon"><Later /></Suspense>`,
    },
    { prerender: ['/named'] },
  )
  const lines: string[] = []
  await app.buildApp({
    customLogger: { ...createLogger('silent'), info: (line) => lines.push(line) },
  })
  expect(lines.join('\n')).toMatch(/Prerendered \d+ of \d+ pages[^]*Prerendered 11 pages in/)

  const files = contentsOf(join(app.root, 'dist/client'))
  const folders = ['', 'slow/', 'old/', 'list/', 'prices/', 'named/']
  const others = ['日本', 'a b', 'r&d', 'late'].map((name) => `any/${name}/`)
  expect(
    Object.keys(files)
      .filter((file) => file.endsWith('.html'))
      .sort(),
  ).toEqual(['404.html', ...[...folders, ...others].map((folder) => `${folder}index.html`)].sort())
  expect(files['slow/index.html']).not.toContain('Soon')
  expect(files['old/index.html']).toContain('content="0;url=/prices?a=1&#38;b=2"')
  expect(files['404.html']).toContain('<h1>Lost</h1>')

  const server = await preview({ ...app.config(), preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  for (const [path, status, file] of [
    ['any/日本', 200, 'any/日本/index.html'],
    ['prices/', 200, 'prices/index.html'],
    ['any/unlinked', 404, '404.html'],
  ] as const) {
    const response = await fetch(server.resolvedUrls!.local[0] + path)
    expect([response.status, await response.text()]).toEqual([status, files[file]])
  }
})

test('a failed build names each page and what linked to it, and leaves the last output', async () => {
  const app = documentApp(ANY, { prerender: true })
  await app.buildApp()
  const before = contentsOf(join(app.root, 'dist'))
  app.write({
    'pages/index.jsx': linking('/links'),
    'pages/links.jsx': linking(
      '/gone',
      '/broken',
      '/closed',
      '/ping',
      '/any/..%2F..%2F..%2Fout',
      '/any/a%5Cb',
      '/any/Case',
      '/any/case',
      '/any/Case/index.html',
      '/404.html/a',
    ),
    'pages/broken.jsx': `export const loader = () => ({ later: Promise.reject(new Error('No database')) })
      export default () => null`,
    'pages/closed.jsx': 'export const before = () => false\nexport default () => null',
    'pages/ping.jsx': redirecting('/pong'),
    'pages/pong.jsx': redirecting('/ping'),
  })
  const { message } = (await app.buildApp().catch((error) => error)) as Error
  for (const [path, reason] of [
    ['/gone', 'leads nowhere'],
    ['/broken', 'failed: Error: No database'],
    ['/closed', 'has the status 403'],
    ['/ping', 'redirects in a circle'],
    ['/any/..%2F..%2F..%2Fout', 'has a path that cannot be a file'],
    ['/any/a\\b', 'has a path that cannot be a file'],
    ['/any/case', 'would share any/case/index.html with /any/Case'],
    ['/any/Case/index.html', 'would share any/Case/index.html with /any/Case'],
    ['/404.html/a', 'would share 404.html'],
  ])
    expect(message).toContain(`${path}, linked from /links, ${reason}`)
  expect(contentsOf(join(app.root, 'dist'))).toEqual(before)
})

test('past the limit on pages, it stops', async () => {
  const app = documentApp(
    {
      ...ANY,
      'pages/index.jsx': `export default () => Array.from({ length: 20_001 }, (_, day) => <a key={day} href={'/any/' + day} />)`,
    },
    { prerender: true },
  )
  await expect(app.buildApp()).rejects.toThrow('linked from /, is over the limit of 20000 pages')
})

test('a base that names a host is explained, if the provider has been given it too', async () => {
  const app = documentApp({}, { prerender: true })
  await expect(app.buildApp({ base: 'https://cdn.test/files/' })).rejects.toThrow(
    "/, the root, leads nowhere. It needs a route, and the provider's base must be /",
  )
})
