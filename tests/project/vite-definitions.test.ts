import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { fromRoot } from '../browser/support/bundle.js'
import { binary, run } from './support/commands.js'
import { viteApp } from './support/vite-app.js'

const IMPORT = `import { defineRoute, Form, Link, notFound, Outlet, useLoad, useLoaderData, useNavigate } from '@miles-router/react'
  import { z } from 'zod'\n`
const SERVER = `import { RouterProvider, Routes } from '@miles-router/react'
  import { render } from '@miles-router/react/server'
  import routes from 'virtual:miles-routes'
  const app = <RouterProvider><Routes routes={routes} /></RouterProvider>
  export const ask = (path, init, onError) => render(new Request('http://app.test' + path, init), app, { mutations: true, onError })`

function pagesApp(pages: Record<string, string>, more = {}) {
  const files = Object.entries(pages).map(([file, text]) => [`src/pages/${file}`, IMPORT + text])
  const entry = `import routes from 'virtual:miles-routes'; window.routes = routes`
  const app = viteApp(
    { ...Object.fromEntries(files), 'entry.js': entry, 'server.jsx': SERVER, ...more },
    { pages: 'src/pages' },
  )
  symlinkSync(fromRoot('node_modules/zod'), join(app.root, 'node_modules/zod'), 'junction')
  return app
}

/** Gives a function that asks the app's server for a page, and gives its status, text and errors. */
async function served(app: ReturnType<typeof pagesApp>) {
  await app.build()
  await app.build({ ssr: 'server.jsx', outDir: 'dist/ssr', rolldownOptions: {} })
  const { ask } = await import(pathToFileURL(join(app.root, 'dist/ssr/server.js')).href)
  return async (path: string, init?: RequestInit) => {
    const errors: string[] = []
    const response = await ask(path, init, (error) => void errors.push(error.message))
    const text = (await response.text()).replace(/<script.*?<\/script>|<[^>]*>/g, '')
    return [response.status, text || response.headers.get('location'), ...errors].join(' ')
  }
}

const PROJECT = {
  '[project]/_layout.tsx': `export const route = defineRoute('/:project', { locals: () => ({ user: 'ada' }) })
    export default () => <>in:<Outlet /></>`,
  '[project]/issues/[id].tsx': `import { route as parent } from '../_layout'
    export const route = defineRoute('/:project/issues/:id', {
      parent,
      params: z.object({ id: z.number() }),
      query: z.object({ page: z.number().default(1) }),
      loader: (req) => req.query.page > 9 ? req.redirect('/a/issues/1', { query: { page: 1 } }) : req.locals.user + (req.params.id + req.query.page),
    })
    export const post = (req: any) => req.redirect('/done/' + (req.params.id + 1))
    export default function Issue() { return <p>{useLoaderData(route)}</p> }`,
}

test('a page’s route is its definition, and _404 is its folder’s notFoundElement', async () => {
  const app = pagesApp({
    ...PROJECT,
    '[project]/_404.tsx': `export default () => 'lost'`,
    'docs/_404.tsx': `export default () => 'no doc'`,
    'docs/gone.tsx': `export const loader = () => { throw notFound() }; export default () => 'gone'`,
    'docs/[[lang]]/help.tsx': `export const loader = (req) => req.params.lang ?? 'en'; export default () => useLoaderData()`,
  })
  const ask = await served(app)
  expect(await ask('/a/issues/7?page=2')).toBe('200 in:ada9')
  expect(await ask('/a/issues/7?page=x')).toBe('200 in:ada8')
  expect(await ask('/a/issues/seven')).toBe('404 in:lost')
  expect(await ask('/a/other')).toBe('404 in:lost')
  expect(await ask('/a/issues/7', { method: 'POST', body: new URLSearchParams() })).toBe(
    '303 /done/8',
  )
  expect(await ask('/docs/x')).toBe('404 no doc')
  expect(await ask('/docs/gone')).toBe('404 no doc')
  expect(await ask('/docs/help')).toBe('200 en')
  expect(await ask('/docs/fi/help')).toBe('200 fi')
  expect(app.messages).toEqual([])
})

test('meta and name are known before the page loads, wherever the definition is made', async () => {
  const app = pagesApp(
    {
      '_layout.tsx': `export const before = (req) => void (req.locals.role = req.route.meta.role)
        export const loader = (req) => req.locals.role
        export default () => useLoaderData()`,
      'own.tsx': `const role = ['o', 'wn'].join('')
        export const route = defineRoute('/own', { name: 'own', meta: { role } }); export default () => null`,
      'far.tsx': `export { far as route } from '../far'; export default () => null`,
      'member.tsx': `import * as all from '../far'; export const route = all.member; export default () => null`,
      'named.tsx': `export const name = 'named'; export const route = '/no/definition'; export default () => null`,
      'go.tsx': `export const before = (req) => req.redirect({ name: req.query.to }); export default () => null`,
    },
    {
      'src/far.ts': `${IMPORT}export const far = defineRoute('/far', { name: 'far', meta: { role: 'far' } }),
        member = defineRoute('/member', { name: 'member' })`,
    },
  )
  const ask = await served(app)
  expect([await ask('/own'), await ask('/far')]).toEqual(['200 own', '200 far'])
  for (const name of ['own', 'far', 'member', 'named'])
    expect(await ask(`/go?to=${name}`)).toBe(`302 /${name}`)
})

test.each([
  ['notes/[id].tsx', '/notes/:slug', '/notes/:id'],
  ['notes.tsx', '/my/notes', '/notes'],
])('%s cannot have the route %s', async (file, defined, own) => {
  const app = pagesApp({
    [file]: `export const route = defineRoute('${defined}'); export default () => null`,
  })
  await expect(app.build()).rejects.toThrow(
    `Its route is defined for ${defined}, but its name makes it ${own}`,
  )
})

test('what only running shows is an error too, and runs no loader', async () => {
  const page = (route) =>
    `export const route = ${route}; export const loader = () => { throw new Error('ran') }; export default () => null`
  const ask = await served(
    pagesApp({
      'a.tsx': page(`defineRoute('/' + 'b')`),
      'c/d.tsx': page(`defineRoute('/c/d', { parent: defineRoute('/c') })`),
      'e.tsx': page(`((path) => defineRoute(path, { meta: { role: 'admin' } }))('/e')`),
    }),
  )
  expect(await ask('/a')).toMatch(
    /^500 .*The route \/b cannot be that of a.tsx, whose path is \/a$/,
  )
  expect(await ask('/c/d')).toMatch(/^500 .*must be placed inside its parent, \/c$/)
  expect(await ask('/e')).toMatch(/^500 .*needs its meta written out in e.tsx$/)
})

test('a misspelt export is a warning that names the nearest', async () => {
  const app = pagesApp({
    'a.tsx': `export const befor = 1, laoder = 1, loaderkey = 1, Post = 1, schema = 1; export default () => null`,
  })
  await app.build()
  expect(
    [...new Set(app.messages)].map((text) => /a\.tsx exports (\w+).* (\w+)\?/.exec(text)?.slice(1)),
  ).toEqual([
    ['befor', 'before'],
    ['laoder', 'loader'],
    ['loaderkey', 'loaderKey'],
  ])
})

test('the paths of placed definitions are registered', async () => {
  const app = viteApp({
    'src/routes.ts': `import { defineRoute } from '@miles-router/react'
      export const a = defineRoute('/a/:id'), b = defineRoute('/a/:id/b', { parent: a, method: 'post' })`,
    'src/App.tsx': `import { Route, Routes } from '@miles-router/react'; import { a, b } from './routes'
      export default () => <Routes><Route of={a}>{[{ of: b }]}<Route path="c" /></Route></Routes>`,
  })
  await app.build()
  expect([app.paths(), app.messages]).toEqual([['/a/:id', '/a/:id/c', '+/a/:id/b'], []])
})

test('the types file checks the query of a link that is a string, and a form’s method', async () => {
  const wrong = (code) => `// @ts-expect-error\n${code},`
  const app = pagesApp(
    {
      ...PROJECT,
      '[project]/issues/new.tsx': `export default () => [
        <Link to="/a/issues/7" query={{ page: 2 }} />,
        <Link to="/a/issues/new" query={{ any: 2 }} />,
        <Form method="POST" action="/a/issues/7" />,
        <Form action="/a/issues/new" />,
        useLoad('/a/issues/7'),
        useLoad<number>('/a/issues/7'),
        ${wrong('<Link to="/a/issues/7" query={{ pgae: 2 }} />')}
        ${wrong(`<Link to="/:project/issues/:id" params={{ project: 'a', id: 7 }} query={{ page: '2' }} />`)}
        ${wrong(`useNavigate()('/a/issues/7', { query: { page: 'x' } })`)}
        ${wrong('<Form method="delete" action="/a/issues/7" />')}
        ${wrong(`useLoad('/a/isues/7')`)}
      ]`,
    },
    {
      'tsconfig.json': {
        include: ['src'],
        compilerOptions: {
          strict: true,
          noEmit: true,
          jsx: 'react-jsx',
          module: 'preserve',
          types: [],
        },
      },
    },
  )
  await app.build()
  expect(run(app.root, binary('tsc'))).toBe('')
})
