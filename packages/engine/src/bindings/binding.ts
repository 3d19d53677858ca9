import { fromHistory } from '../app/address.js'
import { type Core, coreOf } from '../app/core.js'
import type { App } from '../app/types.js'
import { readEntry } from '../history/entry.js'
import { enclosing } from '../navigation/filters.js'
import { createRequest, type RouteRequest, setAddress } from '../navigation/request.js'
import { isShowing, type MatchRecord, publish, type Snapshot } from '../navigation/store.js'
import type { RouteRecord } from '../routing/route.js'
import { withoutHash } from '../url/split.js'
import { type BoundRoute, catchesErrors } from './bound-route.js'
import { findInGroups, type Group } from './groups.js'
import type { Attempt } from './late.js'
import { type GroupSeed, readSeeds, type Seeds } from './seed.js'
import { type Submissions, trackSubmissions } from './submissions.js'

/** The part of a snapshot that routes are rendered from: the same object while `pending` changes. */
export interface Screen {
  request: RouteRequest | undefined
  layer: RouteRequest | undefined
  matches: readonly MatchRecord[]
  error: unknown
  /** A filter has halted the first page. */
  isHalted?: boolean | undefined
}

/** What an app needs for components to declare its routes. There is one for each app. */
export interface Binding {
  core: Core
  groups: Set<Group>
  attempts: Map<RouteRecord, Attempt>
  /** Filled while rendering, so that the first page can already ask for an `href`. */
  names: Map<string, BoundRoute>
  submissions: Submissions
  seeds: Seeds | undefined
  /** A group has found its seed, so the seeds are this app's. */
  isSeeded?: boolean
  /** What hydration renders from, however long after the start a part of the page gets its turn. */
  served: (Snapshot & Screen) | undefined
  screen?: Screen
  isHalted?: boolean
  provisional?: [serial: number, request: RouteRequest] | undefined
  /** How many providers are mounted. */
  holders: number
  startedApp?: boolean
}

const bindings = new WeakMap<App, Binding>()

function createBinding(core: Core): Binding {
  const binding: Binding = {
    core,
    groups: new Set(),
    attempts: new Map(),
    names: new Map(),
    submissions: trackSubmissions(core.app),
    seeds: readSeeds(),
    served: core.snapshot as Snapshot & Screen,
    // The app may have been started, and its first page halted, before it had a binding.
    isHalted:
      core.app.running && core.settings.generateRequestOnPageLoad && !core.page && !core.next,
    holders: 0,
  }
  core.findInGroups = (method, path) => findInGroups(binding, method, path)
  core.namedInGroups = binding.names

  core.app.bind('requestHalted', ({ method }) => {
    if (core.page || method !== 'get') return
    binding.isHalted = true
    publish(core, { matches: [] })
  })
  core.app.bind('routeError', (request, route) => {
    const isOnScreen = core.page ? isShowing(core, request) : request.method === 'get'
    request.errorShown ||= isOnScreen && enclosing(route as RouteRecord).some(catchesErrors)
  })
  return binding
}

export function bindingOf(app: App): Binding {
  if (!bindings.has(app)) bindings.set(app, createBinding(coreOf(app)))
  return bindings.get(app)!
}

export function screenOf(binding: Binding): Screen {
  const { screen, isHalted, core } = binding
  const { request, layer, matches, error } = core.snapshot
  if (screen?.matches === matches && screen.error === error) return screen
  return (binding.screen = { request, layer, matches: matches as MatchRecord[], error, isHalted })
}

/** A request made from the URL, which stands in until the first page commits. */
export function provisionalRequest(binding: Binding): RouteRequest {
  const { core, seeds, provisional } = binding
  // Every link asks, and reading the address is slow. It changes only with a request.
  if (provisional && (seeds || provisional[0] === core.serial)) return provisional[1]
  const { history } = core.settings
  const url = history.url()

  // A server saw neither the entry's state nor the fragment, and hydration must agree with it.
  const request = createRequest(core, 'get', seeds ? {} : readEntry(history.state(), url), 'load')
  request.signal = new AbortController().signal
  request.whenStale = () => {}
  request.redirect = (to, options) => void core.app.navigate(to, { replace: true, ...options })
  binding.provisional = [core.serial, request]
  try {
    // The user may have gone Back before the script arrived, so the URL too is the server's.
    const fullPath = seeds?.url ?? fromHistory(core, seeds ? withoutHash(url) : url)
    setAddress(core, request, fullPath ?? '')
    Object.assign(request.params, seeds?.params)
    request.title = seeds?.title ?? request.title
  } catch {
    // The page-load request reports a URL that is past a limit.
    request.path = ''
  }
  return request
}

/** The seed of a group that is rendering for the first time. */
export function takeSeed(binding: Binding, id: string): GroupSeed | undefined {
  const { seeds, core } = binding
  const seed = seeds?.groups[id]
  binding.isSeeded ||= !!seed
  // Another app on a served page must not start at that page's URL.
  if (seeds?.url && !binding.isSeeded) {
    const url = fromHistory(core, withoutHash(core.settings.history.url()))
    if (url !== seeds.url) binding.seeds = binding.provisional = undefined
  }
  return seed
}

/** The page's request, which is there from the first render on. */
export function pageRequest(binding: Binding, { request } = binding.core.snapshot): RouteRequest {
  return request ?? provisionalRequest(binding)
}

/** Keeps the app running until the returned function is called, and a moment longer. */
export function hold(binding: Binding): () => void {
  const { core } = binding
  binding.holders++
  if (!core.app.running) {
    binding.startedApp = true
    core.app.start()
  }
  return () => {
    binding.holders--
    queueMicrotask(() => {
      if (binding.holders || !binding.startedApp) return
      binding.startedApp = binding.isHalted = false
      core.app.stop()
      // The URL may be another by the next mount, which must not begin with this page.
      for (const run of [core.page, core.layer]) run?.makeStale()
      core.page = core.layer = binding.seeds = binding.provisional = undefined
      publish(core, { request: undefined, layer: undefined, matches: [] })
    })
  }
}
