import { viteApp } from './vite-app.js'

const DOCUMENT = `import { Route, RouterProvider, Routes } from '@miles-router/react'
  import routes from 'virtual:miles-routes'
  import './all.css'
  export default () => (
    <html><head /><body>
      <RouterProvider base={import.meta.env.BASE_URL}>
        <Routes routes={routes}>
          <Route path="prices" lazy={() => import('./prices.jsx')} />
          <Route path="named" lazy={() => import('./named.jsx').then(({ Named }) => ({ default: Named }))} />
          <Route path="*" element={<h1>Lost</h1>} />
        </Routes>
      </RouterProvider>
    </body></html>
  )`

/** An app with a document, a folder of pages and two lazy routes. */
export const documentApp = (files: Record<string, string | object>, options?: object) =>
  viteApp(
    {
      'Document.jsx': DOCUMENT,
      'all.css': 'body { margin: 1px }',
      'prices.jsx': `import './prices.css'; export default () => <h1>Prices</h1>`,
      'prices.css': 'h1 { margin: 2px }',
      'named.jsx': `import './named.css'; export const Named = () => <h1>Named</h1>`,
      'named.css': 'h1 { margin: 3px }',
      'pages/index.jsx': 'export default () => <h1>Home</h1>',
      ...files,
    },
    { document: 'Document.jsx', pages: 'pages', types: false, ...options },
  )
