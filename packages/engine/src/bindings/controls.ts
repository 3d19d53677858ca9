// The seam for a binding that matches and renders routes by itself, within one route of the app.
import { type BareApp, coreOf } from '../app/bare-app.js'
import { addMembers } from '../app/full-app.js'
import { fullPatterns } from '../app/full-patterns.js'
import type { App } from '../app/types.js'
import { backgroundRun, loadUnseen } from '../data/background.js'
import type { Steps } from '../maybe-async.js'
import { featureOf } from '../navigation/core.js'
import type { Intent } from '../navigation/intent.js'
import type { Outcome, Result } from '../navigation/outcome.js'
import { invalidate } from '../navigation/results.js'
import { isFresh } from '../navigation/reuse.js'
import { copyRequest, createRequest, setAddress } from '../request/create.js'
import type { LoaderResult } from '../request/match.js'
import type { NavigateOptions, Navigation, RouteRequest } from '../request/request.js'
import type { Guard } from '../request/route.js'
import type { Winners } from '../routing/routes.js'
import { resolvePath } from '../routing/target.js'
import { valuesOf } from '../routing/winners.js'

/** The options of `navigate` or `redirect`, with a look at the request before its first step. */
export type PreparedOptions = NavigateOptions & Pick<Intent, 'prepare'>

/** A mutation that is the first part of a navigation. */
export interface Mutation {
  method: string
  formData: FormData
  run(request: RouteRequest): unknown
}

/** What such a binding needs beyond the app's own methods. */
export interface Controls {
  readonly app: App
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
  /** Like `app.load`, but `prepare` sees the request first. */
  load(to: string, signal: AbortSignal, prepare: (request: RouteRequest) => void): Promise<Outcome>
  /** Has a navigation mutate first. The filters see the mutation, and after it the page's request. */
  mutateFirst(navigation: Navigation, mutation: Mutation): void
}

/**
 * Gives a bare app a route for every page that has none. The function that it returns lets the app
 * navigate after a stop, as it is about to be started again.
 */
export function takeEveryPath(app: BareApp): () => void {
  const { routes, runs } = coreOf(app)
  const everything = { segments: [], endsInSlash: false, rank: '5', isOpen: true }
  const pattern = { source: /^/, keys: [], match: () => ({}), variants: [everything] }
  const route = { method: 'get', path: pattern.source, pattern, meta: {}, handlers: [] }
  const winner = { route, params: {} }
  routes.sources.push({
    find: (method, _, found): Winners =>
      found[0] || method !== 'get' ? found : [winner, [winner]],
  })
  return () => void (runs.isStopped = false)
}

const ignore = (): void => {}

/** Makes a bare app whole, except that it leaves plain links and forms to the browser, and gives its controls. */
export function controlsOf(bare: BareApp): Controls {
  const core = coreOf(bare)
  const app = Object.assign(bare, { listen: ignore, unlisten: ignore }) as App
  featureOf(core, 'fullApp', () => addMembers(app, core))
  app.use(fullPatterns())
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

  const controls: Controls = {
    app,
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

    load(to, signal, prepare) {
      const request = Object.assign(createRequest(core, 'get'), { isLoad: true })
      const run = backgroundRun(core, request, { retry: () => controls.load(to, signal, prepare) })
      function* steps(): Steps<Result> {
        setAddress(core.settings, request, resolvePath(core, to, {}))
        const isAllowed = yield* loadUnseen(core, run, {})
        return isAllowed ? { status: 'done', result: request.data } : { status: 'halted' }
      }
      signal.addEventListener('abort', () => run.abort())
      prepare(request)
      return run.start(steps())
    },
  }
  return controls
}
