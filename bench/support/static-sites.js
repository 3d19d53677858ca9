// One site, for each tool that prerenders it: pages with a loader and twenty links each.
import { writeApp } from './generated-apps.js'

const page = (from, count) => `import { Link, useLoaderData } from '${from}'
let loaded = 0
export async function loader({ params }) {
  if (import.meta.env.SSR && process.env.HEAP_FILE && ++loaded === ${count}) {
    gc()
    process.getBuiltinModule('fs').writeFileSync(process.env.HEAP_FILE, String(process.memoryUsage().heapUsed))
  }
  return { id: Number(params.id), text: 'Some words. '.repeat(200) }
}
export default function Item() {
  const { id, text } = useLoaderData()
  const others = Array.from({ length: 20 }, (_, step) => (id + step + 1) % ${count})
  return <main><h1>{'Item ' + id}</h1><p>{text}</p>{others.map((to) => <Link key={to} to={'/items/' + to}>{to}</Link>)}</main>
}`

const home = (from) => `import { Link } from '${from}'
export default function Home() { return <Link to="/items/0">Items</Link> }`

export const SITES = {
  Miles: (count) => ({
    command: ['../node_modules/vite/bin/vite.js', 'build'],
    ...writeApp({
      'vite.config.js': `import { miles } from '@miles-router/react/vite'
        export default { plugins: [miles({ document: 'src/Document.jsx', pages: 'src/pages', prerender: true })] }`,
      'src/Document.jsx': `import { RouterProvider, Routes } from '@miles-router/react'
        import routes from 'virtual:miles-routes'
        export default () => <html><head /><body><RouterProvider><Routes routes={routes} /></RouterProvider></body></html>`,
      'src/pages/index.jsx': home('@miles-router/react'),
      'src/pages/items/[id].jsx': page('@miles-router/react', count),
    }),
  }),

  // It follows no links, and is given the paths.
  'React Router': (count) => ({
    command: ['node_modules/@react-router/dev/bin.js', 'build'],
    ...writeApp({
      'package.json': JSON.stringify({
        type: 'module',
        dependencies: { '@react-router/node': '*', isbot: '*' },
      }),
      'vite.config.js': `import { reactRouter } from '@react-router/dev/vite'
        export default { plugins: [reactRouter()] }`,
      'react-router.config.js': `export default {
        buildDirectory: 'dist',
        prerender: ['/', ...Array.from({ length: ${count} }, (_, id) => '/items/' + id)],
      }`,
      'app/root.jsx': `import { Outlet, Scripts } from 'react-router'
        export default function Root() { return <html><head /><body><Outlet /><Scripts /></body></html> }`,
      'app/routes.js': `export default [{ index: true, file: 'home.jsx' }, { path: 'items/:id', file: 'item.jsx' }]`,
      'app/home.jsx': home('react-router'),
      'app/item.jsx': page('react-router', count),
    }),
  }),
}
