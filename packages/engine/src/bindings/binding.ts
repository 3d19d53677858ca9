import { type BareApp, coreOf } from '../app/bare-app.js'
import { readEntry } from '../history/entry.js'
import { featureOf } from '../navigation/core.js'
import type { Screen } from '../navigation/pages.js'
import type { Snapshot } from '../navigation/store.js'
import { unroutedRequest } from '../navigation/visits.js'
import { fromHistory } from '../request/address.js'
import {
  isMutation,
  type NavigateOptions,
  type RouteRequest,
  type Target,
} from '../request/request.js'
import { boundaryOf, type RouteRecord } from '../request/route.js'
import { groupSource } from './routes/groups.js'
import type { Binding } from './types.js'

/** What a request that is under way is for. The reload after a mutation is a `refresh`. */
export type PendingKind = 'navigation' | 'mutation' | 'refresh'

export function bindingOf(app: BareApp): Binding {
  const core = coreOf(app)
  return featureOf(core, 'binding', () => {
    const binding: Binding = {
      app,
      core,
      groups: new Set(),
      names: new Map(),
      first: { snapshot: app.getSnapshot(), screen: core.pages.screen },
      providers: 0,
      exiting: 0,
    }
    core.routes.sources.push(groupSource(binding))
    app.bind('routeError', (request, route, error) => {
      // A guard that throws in a refresh changes nothing on screen.
      const isOnScreen = core.pages.page ? core.pages.of(request) : request.method === 'get'
      if (!isOnScreen || !route || request.isRefresh) return
      request.errorShown ||= boundaryOf(route as RouteRecord, error).errorElement !== undefined
    })
    app.bind('submit', (request, outcome) => {
      const last = (binding.lastSubmit = { request, outcome })
      void outcome.then((ending) =>
        Object.assign(last, { ending, page: core.pages.page?.request.path }),
      )
    })
    return binding
  })
}

/** Gives every request of the app these `locals` to begin with. */
export function setLocals({ core }: Binding, locals: object | undefined): void {
  core.locals = locals
}

/** Throws where another router is in charge of the address, as `feature` needs the app to be. */
export function needsControl({ core }: Binding, feature: string): void {
  core.position.external?.refuse(feature)
}

/** The screen of the current snapshot, or else of the one that hydration renders from. */
export function screenOf({ core, first }: Binding, snapshot = core.store.snapshot): Screen {
  return snapshot === core.store.snapshot ? core.pages.screen : first!.screen
}

/** A request for a URL that the app has yet to route. */
export function provisionalRequest(
  { app, core }: Binding,
  fullPath: string | undefined,
  options: NavigateOptions | undefined,
): RouteRequest {
  const request = unroutedRequest(core, fullPath, options)
  request.redirect = (to: Target, given?: NavigateOptions) =>
    void app.navigate(to as string, { replace: true, ...given })
  return request
}

/** The page's request, which is there from the first render on. */
export function pageRequest(
  binding: Binding,
  { request }: Pick<Snapshot, 'request'> = binding.core.store.snapshot,
): RouteRequest {
  const { settings, runs } = binding.core
  const known = request ?? binding.hydration?.request()
  if (known) return known
  // Every link asks, and reading the address is slow. It changes only with a run.
  if (binding.provisional?.serial !== runs.serial) {
    const url = settings.history.url()
    const entry = readEntry(settings.history.state(), url)
    const made = provisionalRequest(binding, fromHistory(settings, url), entry)
    binding.provisional = { serial: runs.serial, request: made }
  }
  return binding.provisional.request
}

function kindOf({ method, isRefresh }: RouteRequest): PendingKind {
  if (isRefresh) return 'refresh'
  return isMutation(method) ? 'mutation' : 'navigation'
}

/** The newest request that is under way in a snapshot: of one kind, also in the background, or of any. */
export function pendingOf(
  { core: { store } }: Binding,
  snapshot: Snapshot,
  kind?: PendingKind,
): RouteRequest | undefined {
  if (!kind) return snapshot.pending
  if (snapshot !== store.snapshot) return undefined
  return store.pending.findLast(({ published }) => kindOf(published!) === kind)?.published
}
