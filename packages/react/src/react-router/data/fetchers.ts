// A fetcher's load is a `load` of the engine, and its submission a mutation.
import type { RouteRequest } from '@miles-router/engine'
import type {
  DataRouteMatch,
  Fetcher,
  Path,
  RouterNavigateOptions,
  RouterState,
  Submission,
  To,
} from '../model/types.js'
import { type Answer, callRoute } from './call.js'
import { type Cause, type Comparison, revalidates } from './revalidation.js'
import { boundaryOf } from './routes.js'
import { destinationOf, follow, notFound, type Site, urlOf } from './site.js'
import { IDLE_FETCHER, type Rendering } from './store.js'
import { addressee, isMutation, orderFor, pathFor, requestFor } from './targets.js'

interface Entry {
  readonly key: string
  /** How many components use it. */
  users: number
  /** They have all gone, so it is forgotten once it is idle. */
  isAbandoned?: boolean
  /** The route that it was last used from, which shows its errors. */
  routeId?: string
  /** What it loads again after an action. */
  loaded?: Path | undefined
  /** That of its own latest load or submission, while that is under way. */
  controller?: AbortController | undefined
  /** It is loading until the page has data of this version. */
  awaits?: number | undefined
}

/** A fetcher that loads again along with the page. */
export interface Refetch {
  entry: Entry
  path: Path
  matches: DataRouteMatch[]
  answer?: Answer
}

type Changes = Pick<RouterState, 'fetchers' | 'fetcherData'>

/** Owns the fetchers. */
export interface Fetchers {
  fetch(key: string, routeId: string, to: To | null, options?: RouterNavigateOptions): Promise<void>
  /** Counts a user, and gives the fetcher. */
  retain(key: string): Fetcher
  release(key: string): void
  reset(key: string, options?: { reason?: unknown }): void
  /** Runs the work that a `load` or a mutation of the engine was started for, or else the route's own. */
  perform(request: RouteRequest): Promise<unknown>
  /** What the latest action that the page has yet to load after has done. */
  cause(): Cause | undefined
  /** Those that load again with a page. */
  choose(
    matches: DataRouteMatch[],
    comparison: Comparison,
    cause: Cause,
    isOutdated: boolean,
  ): Refetch[]
  /** Marks them as loading. */
  begin(refetches: Refetch[], version: number): Changes
  /** The page has data of `version`. Gives the fetchers as they are then. */
  finish(refetches: Refetch[], version: number): Changes
}

export function createFetchers(site: Site): Fetchers {
  const { session, store } = site
  const { app, controls } = session
  const entries = new Map<string, Entry>()
  const jobs = new WeakMap<object, (request: RouteRequest) => Promise<unknown>>()
  let cause: (Cause & { version: number }) | undefined
  let navigations = 0
  app.bind('lookupRoute', ({ method }) => method === 'get' && navigations++)
  // A fetcher's error goes to a route.
  app.bind('routeError', (request) => (request.errorShown ||= jobs.has(request.navigation)))

  function entryOf(key: string): Entry {
    if (!entries.has(key)) entries.set(key, { key, users: 0 })
    return entries.get(key)!
  }

  const draft = (): Changes => ({
    fetchers: new Map(store.state.fetchers),
    fetcherData: new Map(store.state.fetcherData),
  })

  function put(changes: Changes, entry: Entry, fetcher: Partial<Fetcher>): Changes {
    const { key } = entry
    const next = { ...IDLE_FETCHER, data: changes.fetchers.get(key)?.data, ...fetcher }
    if (fetcher.data !== undefined) changes.fetcherData.set(key, fetcher.data)
    if (next.state !== 'idle') changes.fetchers.set(key, next)
    else {
      changes.fetchers.delete(key)
      entry.awaits = undefined
      if (entry.isAbandoned && entries.delete(key)) changes.fetcherData.delete(key)
    }
    return changes
  }

  const set = (entry: Entry, fetcher: Partial<Fetcher>, rendering?: Rendering): void =>
    store.update(put(draft(), entry, fetcher), rendering)

  function fail(entry: Entry, error: unknown): void {
    const shown = !entry.isAbandoned && {
      errors: { [boundaryOf(store.state.matches, entry.routeId)]: error },
    }
    entry.loaded = undefined
    store.update({ ...put(draft(), entry, {}), ...shown })
  }

  function call(
    path: Path,
    matches: DataRouteMatch[],
    signal: AbortSignal,
    submission?: Submission,
  ): Promise<Answer> {
    const request = requestFor(urlOf(site, path), signal, submission)
    const handler = isMutation(submission) ? 'action' : 'loader'
    return callRoute(
      { matches, handler, request, context: site.createContext() },
      addressee(matches, path),
    )
  }

  function start<Result>(
    job: (request: RouteRequest) => Promise<unknown>,
    begin: () => Result,
  ): Result {
    return controls.onNextRequest(({ navigation }) => jobs.set(navigation, job), begin)
  }

  async function fetch(
    key: string,
    routeId: string,
    to: To | null,
    options: RouterNavigateOptions = {},
  ): Promise<void> {
    const entry: Entry = Object.assign(entryOf(key), { routeId, awaits: undefined })
    entry.controller?.abort()
    const target = pathFor(store.state, session.basename, to, { ...options, fromRouteId: routeId })
    const { path, submission, error } = orderFor(target, options, true)
    const matches = site.match(path)
    if (!matches || error) return fail(entry, matches ? error : notFound(path))
    const controller = (entry.controller = new AbortController())
    const { signal } = controller
    const isAction = isMutation(submission)
    const navigationsBefore = navigations
    entry.loaded = isAction ? undefined : path
    set(entry, { ...submission, state: isAction ? 'submitting' : 'loading' }, options)

    async function job(request: RouteRequest): Promise<unknown> {
      const answer = await call(path, matches!, signal, submission)
      // To the engine these are failures, after which the page is not loaded again.
      if (signal.aborted) throw signal.reason
      entry.controller = undefined
      const { type, value } = answer
      if (type === 'error' || (type === 'redirect' && entry.isAbandoned)) {
        fail(entry, value)
        throw value
      }
      if (type === 'redirect' && navigations !== navigationsBefore) return set(entry, {})
      if (type === 'data' && !isAction) return set(entry, { data: value })

      // The engine raises the version once this has ended.
      const version = (entry.awaits = controls.version() + +isAction)
      set(entry, { ...submission, state: 'loading', ...(type === 'data' && { data: value }) })
      const { preventScrollReset, defaultShouldRevalidate } = options
      if (type === 'data') {
        // An earlier action's call for new data holds, whatever this one says.
        cause = cause
          ? { submission, answer: { ...answer, status: undefined }, version }
          : { submission, answer, defaultShouldRevalidate, version }
        return value
      }
      const trip = {
        preventScrollReset,
        submission: isAction ? submission : undefined,
        isFetchers: true,
      }
      const go = isAction ? request.redirect : app.navigate
      return follow(site, answer, destinationOf(site, answer, path, matches!), trip, go)
    }

    const href = session.targetOf(session.entries.encode(path))
    const fields = [...(submission?.formData ?? [])].filter(([name]) => name !== '_method')
    const outcome = await start(job, () =>
      isAction ? app.submit(submission.formMethod, href, fields) : app.load(href, { signal }),
    )
    if (entry.controller !== controller || signal.aborted) return
    // The job never ran: the engine has refused the request, or a route of its own has taken it.
    entry.controller = undefined
    if (outcome.status === 'error') fail(entry, outcome.error)
    else set(entry, { data: outcome.result })
  }

  return {
    fetch,
    retain(key) {
      const entry = entryOf(key)
      entry.users++
      entry.isAbandoned = false
      return store.state.fetchers.get(key) ?? IDLE_FETCHER
    },
    release(key) {
      const entry = entryOf(key)
      entry.isAbandoned = --entry.users <= 0
      // Another component may take it over in the same commit.
      queueMicrotask(() => {
        const isIdle = entry.isAbandoned && !store.state.fetchers.has(key)
        if (isIdle && entries.delete(key)) store.state.fetcherData.delete(key)
      })
    },
    reset(key, options) {
      const entry = entryOf(key)
      entry.controller?.abort(options?.reason)
      entry.loaded = undefined
      set(entry, { data: null })
    },

    async perform(request) {
      const job = jobs.get(request.navigation)
      if (job) return job(request)
      // A hook or a form of Miles's own has asked for a route of this router.
      const path = session.locationOf(request)
      const matches = site.match(path)
      if (!matches) throw notFound(path)
      const { method, formData } = request
      const { submission } = orderFor(path, { formMethod: method as 'get', formData })
      const answer = await call(path, matches, request.signal, submission)
      if (answer.type === 'error') throw answer.value
      if (answer.type === 'data') return answer.value
      return follow(site, answer, destinationOf(site, answer, path, matches), {}, request.redirect)
    },

    cause: () => cause,

    choose(shown, comparison, why, isOutdated) {
      return [...entries.values()].flatMap((entry) => {
        const { loaded: path, routeId, isAbandoned, controller } = entry
        const matches =
          path &&
          !isAbandoned &&
          shown.some(({ route }) => route.id === routeId) &&
          site.match(path)
        if (!matches) return []
        // One that is still loading has nothing to keep, and starts again if its data would be old.
        const isDue =
          controller || entry.awaits !== undefined
            ? isOutdated
            : revalidates(addressee(matches, path), comparison, why, isOutdated)
        return isDue ? { entry, path, matches } : []
      })
    },
    begin(refetches, version) {
      const changes = draft()
      for (const { entry } of refetches) {
        entry.controller?.abort()
        Object.assign(entry, { controller: undefined, awaits: version })
        put(changes, entry, { state: 'loading' })
      }
      return changes
    },
    finish(refetches, version) {
      const done = [...entries.values()].filter(({ awaits }) => awaits! <= version)
      const changes = done.length ? draft() : store.state
      for (const entry of done) {
        const answer = refetches.find((other) => other.entry === entry)?.answer
        put(changes, entry, answer?.type === 'data' ? { data: answer.value } : {})
      }
      if (cause && cause.version <= version) cause = undefined
      return { fetchers: changes.fetchers, fetcherData: changes.fetcherData }
    },
  }
}
