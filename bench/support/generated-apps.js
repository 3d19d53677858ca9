// Apps for Vite, each in a temporary folder.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fromBench } from './bundle.js'

const LINKED = {
  '@miles-router': 'node_modules/@miles-router',
  '@react-router': 'node_modules/@react-router',
  'react-router': 'node_modules/react-router',
  isbot: 'node_modules/isbot',
  vite: '../node_modules/vite',
  '@types': '../node_modules/@types',
  '@tanstack': 'node_modules/@tanstack',
  zod: '../node_modules/zod',
  react: 'node_modules/react',
  'react-dom': 'node_modules/react-dom',
}

export function writeApp(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'miles-bench-')))
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'Preserve',
    jsx: 'react-jsx',
  }
  const all = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'index.html': '<!doctype html><script type="module" src="/src/main.tsx"></script>',
    ...files,
  }
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  mkdirSync(join(root, 'node_modules'))
  for (const [name, target] of Object.entries(LINKED)) {
    symlinkSync(fromBench(target), join(root, 'node_modules', name), 'junction')
  }
  return { root, remove: () => rmSync(root, { recursive: true }) }
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index)

const page = (
  index,
) => `import { Link, type RouteRequest, useLoaderData } from '@miles-router/react'
import { useState } from 'react'

export const loader = async ({ params, signal }: RouteRequest<{ id: string }>) => {
  const response = await fetch(\`/api/${index}/\${params.id}\`, { signal })
  return (await response.json()) as { id: string; name: string }[]
}

export default function Page${index}() {
  const [filter, setFilter] = useState('')
  const rows = useLoaderData<typeof loader>().filter(({ name }) => name.includes(filter))
  return (
    <section>
      <h1>Page ${index}</h1>
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      <ul>{rows.map(({ id, name }) => <li key={id}><Link to={id}>{name}</Link></li>)}</ul>
    </section>
  )
}`

/** A folder of pages, ten to a section, and the same routes as an app would write them by hand. */
export function pagesApp(count) {
  const pathOf = (index) => `section${Math.floor(index / 10)}/[id]/page${index}`
  const byHand = upTo(count).map(
    (index) =>
      `{ path: '${pathOf(index).replace('[id]', ':id')}', lazy: () => import('./src/pages/${pathOf(index)}.tsx') }`,
  )
  return writeApp({
    ...Object.fromEntries(
      upTo(count).map((index) => [`src/pages/${pathOf(index)}.tsx`, page(index)]),
    ),
    'by-hand.js': `export default [${byHand.join(',\n')}]`,
    'src/main.tsx': `import { RouterProvider, Routes } from '@miles-router/react'
      import { createRoot } from 'react-dom/client'
      import routes from 'virtual:miles-routes'
      createRoot(document.body).render(<RouterProvider><Routes routes={routes} /></RouterProvider>)`,
  })
}

/** Routes under one prefix, and a link to each: by its pattern, or filled in. */
export function linksApp(count) {
  const link = (index) =>
    index % 2
      ? `<Link to="/app/things${index}/:id" params={{ id: 1 }} />`
      : `<Link to="/app/things${index}/7?tab=1" />`
  return writeApp({
    'src/main.tsx': `import { Link, Route, Routes } from '@miles-router/react'
      export const routes = <Routes><Route path="app">
        ${upTo(count)
          .map((index) => `<Route path="things${index}/:id" />`)
          .join('\n')}
      </Route></Routes>
      export const links = <>${upTo(count).map(link).join('\n')}</>
      // @ts-expect-error -- The links are checked.
      export const wrong = <Link to="/app/thing/7" />`,
  })
}
