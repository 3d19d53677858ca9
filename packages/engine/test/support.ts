import { type App, type AppOptions, createApp, memoryHistory } from '@miles-router/engine'

export { takeErrors, takeUnrouted, takeWarnings } from '../../../tests/support/console.js'
export { deferred } from '../../../tests/support/deferred.js'

/** An app on a memory history, started at `url` once `declare` has run. */
export function started(
  declare: (app: App) => unknown = () => {},
  url = '/',
  options: AppOptions = {},
) {
  const history = memoryHistory(url)
  const app = createApp({ history, ...options })
  declare(app)
  app.start()
  return { app, history, page: () => app.getSnapshot().request! }
}

/** Lets every promise that can settle do so. */
export const flush = () => new Promise((resolve) => setTimeout(resolve))

export function fails(message: string) {
  return () => {
    throw new Error(message)
  }
}

/** Records, by name, the calls of the functions that it hands out. */
export function recorder() {
  const calls: string[] = []
  return {
    step: (name: string) => () => void calls.push(name),
    note: (text: unknown) => void calls.push(String(text)),
    take: () => calls.splice(0),
  }
}
