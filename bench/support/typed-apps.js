// The same typed app for each router: a file for each route, with a schema, a loader and three links.
import { upTo, writeApp } from './generated-apps.js'

const pathOf = (index, param) => `/section${Math.floor(index / 10)}/page${index}/${param}id`
const targetsOf = (index, count) => [1, 7, 31].map((step) => (index + step) % count)

const schemaOf = (index) =>
  `z.object({ page: z.number().default(1), filter${index}: z.enum(['open', 'closed']).default('open') })`
const dataOf = (index, id, page) => `({ name${index}: ${id}, rows: [${page}] })`

const MILES = {
  page: (index, targets) => `import { defineRoute, Link, useLoaderData } from '@miles-router/react'
    import { z } from 'zod'
    ${targets.map((to) => `import { route${to} } from './page${to}'`).join('\n')}
    export const route${index} = defineRoute('${pathOf(index, ':')}', {
      query: ${schemaOf(index)},
      loader: async ({ params, query }) => ${dataOf(index, 'params.id', 'query.page')},
      element: <Page />,
    })
    function Page() {
      const { name${index}: name, rows } = useLoaderData(route${index})
      return <>${targets.map((to) => `<Link to={route${to}} params={{ id: name }} query={{ page: rows[0], filter${to}: 'closed' }} />`).join('')}</>
    }`,
  main: (names) => `import { Link, Route, RouterProvider, Routes } from '@miles-router/react'
    export const app = <RouterProvider><Routes>${names.map((name) => `<Route of={${name}} />`).join('\n')}</Routes></RouterProvider>
    // @ts-expect-error -- The links are checked.
    export const wrong = <Link to={route0} params={{ id: '1' }} query={{ filter0: 'shut' }} />`,
}

const TANSTACK = {
  page: (index, targets) => `import { createRoute, Link } from '@tanstack/react-router'
    import { z } from 'zod'
    import { root } from './root'
    export const route${index} = createRoute({
      getParentRoute: () => root,
      path: '${pathOf(index, '$')}',
      validateSearch: ${schemaOf(index)},
      loaderDeps: ({ search }) => search,
      loader: async ({ params, deps }) => ${dataOf(index, 'params.id', 'deps.page')},
      component: Page,
    })
    function Page() {
      const { name${index}: name, rows } = route${index}.useLoaderData()
      return <>${targets.map((to) => `<Link to="${pathOf(to, '$')}" params={{ id: name }} search={{ page: rows[0], filter${to}: 'closed' }} />`).join('')}</>
    }`,
  // The children are an object, so that the compiler has no long tuple to work through.
  main: (names) => `import { createRouter, Link, RouterProvider } from '@tanstack/react-router'
    import { root } from './root'
    const router = createRouter({ routeTree: root.addChildren({ ${names.join(', ')} }) })
    declare module '@tanstack/react-router' { interface Register { router: typeof router } }
    export const app = <RouterProvider router={router} />
    // @ts-expect-error -- The links are checked.
    export const wrong = <Link to="${pathOf(0, '$')}" params={{ id: '1' }} search={{ filter0: 'shut' }} />`,
  more: {
    'src/root.ts': `import { createRootRoute } from '@tanstack/react-router'
      export const root = createRootRoute()`,
  },
}

export function typedApp(router, count) {
  const { page, main, more } = { Miles: MILES, TanStack: TANSTACK }[router]
  const all = upTo(count)
  const imports = all.map((index) => `import { route${index} } from './page${index}'\n`)
  return writeApp({
    ...more,
    ...Object.fromEntries(
      all.map((index) => [`src/page${index}.tsx`, page(index, targetsOf(index, count))]),
    ),
    'src/main.tsx': imports.join('') + main(all.map((index) => `route${index}`)),
  })
}
