// What a fetcher does to a page that shows an error, and what follows an error or a redirect.
import { describe, expect, test } from 'vitest'
import { compare, compareSix, libraries, type Library, notesOf } from './support.js'

const POST = { formMethod: 'post', body: {} } as const

function start(R: Library) {
  const server = { loads: 0, isSignedIn: false, isDown: true }
  const Shell = () => (
    <p>
      {R.useLoaderData()} {R.useFetcher({ key: 'me' }).data} <R.Outlet />
    </p>
  )
  const Failure = () => <b>failed {R.useRouteLoaderData('root')}</b>
  function fail(): never {
    throw new Error('own')
  }
  function notFound(): never {
    throw new Response('', { status: 404 })
  }
  const children = [
    { path: 'form', action: fail, element: 'form', errorElement: 'not saved' },
    { path: 'gone', action: notFound, element: 'form', errorElement: 'gone' },
    { path: 'down', loader: () => server.isDown && fail(), element: 'up', errorElement: 'down' },
    { path: 'login', action: () => (server.isSignedIn = true), element: 'login' },
    { path: 'me', loader: () => (server.isSignedIn ? 'signed in' : R.redirect('/login')) },
    { path: 'save', action: () => 'saved' },
  ]
  const loader = () => ++server.loads
  const router = R.createMemoryRouter([
    { id: 'root', path: '/', loader, Component: Shell, ErrorBoundary: Failure, children },
  ])
  const save = () => router.fetch('save', 'root', '/save', POST)
  return { server, router, save, page: <R.RouterProvider router={router} /> }
}

describe.for([
  ['7', compare],
  ['6', compareSix],
] as const)('version %s', ([, same]) => {
  same("an action's error stays on show while a fetcher saves", async (R, { show, after }) => {
    const { router, save, page } = start(R)
    await show(page)
    await after(() => router.navigate('/form', POST))
    await after(save)
    await after(() => router.navigate('/form'))
  })

  same("an action's 404 leaves nothing to load later", async (R, { show, after }) => {
    const { router, page } = start(R)
    await show(page)
    await after(() => router.navigate('/gone', POST))
    await after(() => router.navigate('/login'))
  })

  same(
    "a fragment's link loads the page if a fetcher's action has failed",
    async (R, { show, after }) => {
      const { router, page } = start(R)
      await show(page)
      await after(() => router.fetch('save', 'root', '/form', POST))
      await after(() => router.navigate('/#top'))
    },
  )

  same('a fetcher that was sent to sign in loads after that', async (R, { show, after }) => {
    const { router, page } = start(R)
    await show(page)
    await after(() => router.fetch('me', 'root', '/me'))
    await after(() => router.navigate('/login', POST))
  })
})

// Version 6 shows an empty page here.
compare("a fetcher's action on a missing page loads the root again", async (R, { show, after }) => {
  const { router, save, page } = start(R)
  await show(page)
  await after(() => router.navigate('/nowhere'))
  await after(save)
  await after(() => router.revalidate())
})

test.for(['revalidate', 'refresh'])('%s ends an error, however fast the loader is', async (way) => {
  const notes = await notesOf(async (R, { show, after }) => {
    const { server, router, page } = start(R)
    await show(page)
    await after(() => router.navigate('/down'))
    server.isDown = false
    await after(() => (way === 'refresh' ? (router as any).app.refresh() : router.revalidate()))
  }, libraries.miles)
  expect(notes.slice(1).map((note) => /down|up/.exec(String(note))![0])).toEqual(['down', 'up'])
})

test('a fetcher that redirects when it loads again does so once', async () => {
  const notes = await notesOf(async (R, { show, after, note }) => {
    const { server, router, save, page } = start(R)
    server.isSignedIn = true
    await show(page)
    await after(() => router.fetch('me', 'root', '/me'))
    server.isSignedIn = false
    for (const act of [
      save,
      () => router.navigate('/login', POST).then(() => (server.isSignedIn = false)),
      () => router.revalidate(),
    ]) {
      await after(act)
      const { location, errors, navigation, fetchers, revalidation } = router.state
      note(location.pathname, errors, navigation.state, revalidation, fetchers.size)
    }
  }, libraries.miles)
  for (const at of [3, 5, 7]) expect(notes[at]).toEqual(['/login', null, 'idle', 'idle', 0])
})
