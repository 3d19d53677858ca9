// The seam for a binding that matches and renders routes by itself, within one route of the app.
import { type BareApp, coreOf } from '../app/bare-app.js'
import { addMembers, createMoves, ownRoutesOf } from '../app/full-app.js'
import { fullPatterns } from '../app/full-patterns.js'
import { addHelpers } from '../app/helpers.js'
import type { App } from '../app/types.js'
import { load } from '../data/load.js'
import { refresh } from '../data/refresh.js'
import { submit, type Submitted } from '../data/submit.js'
import { block } from '../dom/block.js'
import { featureOf } from '../navigation/core.js'
import type { Intent } from '../navigation/intent.js'
import { visit } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import { invalidate } from '../navigation/results.js'
import { isFresh } from '../navigation/reuse.js'
import { copyRequest } from '../request/create.js'
import type { LoaderResult } from '../request/match.js'
import type { NavigateOptions, Navigation, RouteRequest } from '../request/request.js'
import type { Guard, RouteRecord } from '../request/route.js'
import type { Winners } from '../routing/routes.js'
import { valuesOf } from '../routing/winners.js'

/** The options of `navigate` or `redirect`, with a look at the request before its first step. */
export type PreparedOptions = NavigateOptions & Pick<Intent, 'prepare'>

/** A mutation that is the first part of a navigation. */
export interface Mutation {
  method: string
  formData: FormData
  run(request: RouteRequest): unknown
}

/** A bare app, with the other members that such a binding calls. */
export type ControlledApp = BareApp & Pick<App, 'go' | 'settled' | 'refresh' | 'block'>

/** What such a binding needs beyond the app's own methods. */
export interface Controls {
  readonly app: ControlledApp
  /** Adds a route for every path, which any other route of the app wins over. */
  takeAll(method: string, members: Partial<RouteRecord>): void
  submit(submitted: Submitted): Promise<Outcome>
  /** Runs the current entry again. */
  reload(): void
  /** Counts up whenever data goes out of date. */
  version(): number
  /** Has all data load again when it is next needed, as after a mutation if it is `byMutation`. */
  invalidate(byMutation?: boolean): void
  /** The record for loaders that the binding is about to call. */
  createResult(): LoaderResult
  isFresh(result: LoaderResult): boolean
  /** Calls back whenever no navigation is under way any more. */
  onIdle(listener: () => void): void
  /** The outcome of a navigation or a refresh that is under way, if any. */
  underWay(): Promise<Outcome> | undefined
  /** Like `app.load`, but the request has this `state`. */
  load(to: string, signal: AbortSignal, state: object): Promise<Outcome>
  /** Has a navigation mutate first. The filters see the mutation, and after it the page's request. */
  mutateFirst(navigation: Navigation, mutation: Mutation): void
}

function routeForAll(method: string): RouteRecord {
  const everything = { segments: [], endsInSlash: false, rank: '5', isOpen: true }
  const pattern = { source: /^/, keys: [], match: () => ({}), variants: [everything] }
  return { method, path: pattern.source, pattern, meta: {}, handlers: [] }
}

/**
 * Gives a bare app a route for every page that has none. The function that it returns lets the app
 * navigate after a stop, as it is about to be started again.
 */
export function takeEveryPath(app: BareApp): () => void {
  const { routes, runs } = coreOf(app)
  const winner = { route: routeForAll('get'), params: {} }
  routes.sources.push({
    find: (method, _, found): Winners =>
      found[0] || method !== 'get' ? found : [winner, [winner]],
  })
  return () => void (runs.isStopped = false)
}

const ignore = (): void => {}

export const addFullPatterns = (app: BareApp): void => app.use(fullPatterns())

/** Makes a controlled app whole, except that it leaves plain links and forms to the browser. */
export function addAllMembers(bare: ControlledApp): void {
  const app = Object.assign(bare, { listen: ignore, unlisten: ignore }) as App
  const core = coreOf(app)
  featureOf(core, 'fullApp', () => addMembers(app, core))
}

export function controlsOf(bare: BareApp): Controls {
  const core = coreOf(bare)
  const app: ControlledApp = Object.assign(bare, createMoves(core), {
    refresh: () => refresh(core),
    block: (ask: Parameters<App['block']>[0]) => block(core, ask),
  })
  const own = ownRoutesOf(core)
  // A helper that is added later has to reach the requests that are there by then.
  addHelpers(app, {})
  const { hooks, data, runs, routes, pages } = core
  const mutations = new WeakMap<Navigation, Mutation>()
  const filtersFor = routes.filtersFor!

  /** A step that only a request with a mutation takes. */
  const whenMutating = (step: (request: RouteRequest, mutation: Mutation) => unknown): Guard => ({
    before(request) {
      const mutation = mutations.get(request.navigation)
      return mutation && step(request, mutation)
    },
  })
  const asMutation = (filter: Guard): Guard => ({
    ...filter,
    ...whenMutating((request, { method, formData }) => {
      const seen = copyRequest(request, { method, formData })
      seen.params = { ...valuesOf(seen), ...seen.params }
      return filter.before!.call(seen, seen)
    }),
  })
  const mutate = whenMutating((request, mutation) => {
    // The filters may be asked for again, for another of the request's routes.
    mutations.delete(request.navigation)
    return mutation.run(request)
  })
  routes.filtersFor = (kind, ...others) => {
    const filters = filtersFor(kind, ...others)
    const isMutating = pages.next && mutations.has(pages.next.request.navigation)
    return kind === 'before' && isMutating
      ? [...filters.map(asMutation), mutate, ...filters]
      : filters
  }

  return {
    app,
    takeAll: (method, members) =>
      own.add({ ...routeForAll(method), last: true, ...members }, false),
    submit: (submitted) => submit(core, submitted),
    reload: () => void visit(core, 'reload'),
    version: () => data.version,
    invalidate: (byMutation) => invalidate(core, byMutation),
    createResult: () => ({
      time: Date.now(),
      version: data.version,
      serial: ++runs.serial,
      users: 0,
      controller: new AbortController(),
    }),
    isFresh: (result) => isFresh(core, result),
    onIdle: (listener) => void hooks.bind('idle', listener),
    underWay: () =>
      (pages.next ?? [...runs.active].find(({ request }) => request.isRefresh))?.outcome,
    mutateFirst: (navigation, mutation) => void mutations.set(navigation, mutation),
    load: (to, signal, state) => load(core, to, { signal, state }).outcome,
  }
}
