// Plays commands on a real app and on the model. It imports no test runner, so a browser can run it.
import type { RouterHistory } from '@miles-router/engine'
import {
  createApp,
  Outlet,
  Route,
  type RouteRequest,
  RouterProvider,
  Routes,
  useLoaderData,
  useRequest,
} from '@miles-router/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import type { Command } from './commands.js'
import { Model, takeFrom } from './model.js'

const Layout = () => (
  <>
    [<Outlet />]
  </>
)
const Path = () => useRequest().path
const Data = () => useLoaderData<string>()

/** Gives the first difference between the app and the model, or null. */
export async function play(
  commands: Command[],
  history: RouterHistory,
  tick: () => Promise<unknown>,
) {
  const model = new Model()
  const commits: string[] = []
  const mutationRuns: number[] = []
  const loaders: ((fails: boolean) => void)[] = []
  const mutations: typeof loaders = []
  let version = 0
  let movesDue = 0
  let door = 'open'
  let isBlocking = false

  const wait = (list: typeof loaders) =>
    new Promise<void>((resolve, reject) =>
      list.push((fails) => (fails ? reject(new Error()) : resolve())),
    )

  function load({ path, isRefresh }: RouteRequest) {
    const data = `${path} v${version}`
    return isRefresh ? data : wait(loaders).then(() => data)
  }

  async function save({ params, redirect }: RouteRequest) {
    mutationRuns[+params.id!]++
    await wait(mutations).finally(() => version++)
    if (params.to) redirect(params.to as string)
  }

  const guard = ({ redirect }: RouteRequest) =>
    door === 'redirect' ? redirect('/slow/9') : door === 'open'

  history.replace('/fast/0', null)
  const stopListening = history.listen(() => (movesDue = 0))
  const app = createApp({ history })
  app.bind('commit', ({ path }) => commits.push(path))
  app.bind('routeError', (request) => (request.errorShown ||= request.method === 'post'))
  app.block(({ to }) => isBlocking && to.navigation.type !== 'unload')

  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  const show = (hasExtra: boolean) =>
    root.render(
      <StrictMode>
        <RouterProvider app={app}>
          <Routes>
            <Route element={<Layout />}>
              <Route path="fast/:n" element={<Path />} />
              <Route path="slow/:n" loader={load} element={<Data />} errorElement="error" />
              <Route path="door" before={guard} element={<Path />} />
              {hasExtra && <Route path="extra" element={<Path />} />}
              <Route path="*" element="not found" />
              <Route path="layer/:n" method="state" element={<Path />} />
              <Route path="save/:id" method="post" handler={save} />
            </Route>
          </Routes>
        </RouterProvider>
      </StrictMode>,
    )

  function perform(command: Command) {
    switch (command.type) {
      case 'navigate':
        return void app.navigate(command.to, { replace: command.replace })
      case 'trans':
        return void app.trans(command.to)
      case 'load':
        return void app.load(command.to)
      case 'refresh':
        return void app.refresh()
      case 'go':
        movesDue++
        return void history.go(command.delta)
      case 'submit':
        return void app.submit('post', `/save/${mutationRuns.push(0) - 1}`, {
          to: command.redirect,
        })
      case 'settleLoader':
        return takeFrom(loaders, command.pick)?.(command.fails)
      case 'settleMutation':
        return takeFrom(mutations, command.pick)?.(command.fails)
      case 'door':
        return void (door = command.mode)
      case 'block':
        return void (isBlocking = command.isOn)
      case 'extraRoute':
        return show(command.isOn)
    }
  }

  function observe() {
    const { request, layer, pending } = app.getSnapshot()
    return {
      url: history.url(),
      page: request?.path,
      layer: layer?.path ?? null,
      isPending: !!pending,
      screen: container.textContent,
      commits,
      mutationRuns,
    }
  }

  async function agrees() {
    for (let tries = 0; tries < 500; tries++) {
      await tick()
      if (!movesDue && JSON.stringify(observe()) === JSON.stringify(model.expected())) return true
    }
    return false
  }

  try {
    show(false)
    await agrees()
    for (const [step, command] of commands.entries()) {
      if (command.type === 'go' && !model.entries[model.index + command.delta]) continue
      model.apply(command)
      perform(command)
      if (!(await agrees())) return { step, actual: observe(), expected: model.expected() }
    }
    return null
  } finally {
    stopListening()
    root.unmount()
    container.remove()
    await tick()
  }
}
