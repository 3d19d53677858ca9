// A fetcher's load is a `load` of the engine, and its submission a mutation.
import type { RouteRequest } from '@miles-router/engine'
import type { Fetcher, RouterNavigateOptions, Submission, To } from '../model/types.js'
import type { Result } from './call.js'
import { isRefused, notFound, type RouterParts } from './parts.js'
import {
  type FetcherRecord,
  type FetcherStore,
  type FetchTarget,
  resultOf,
} from './fetcher-store.js'
import type { Loads } from './loads.js'
import { readRedirect } from './redirects.js'
import type { Reloads } from './reloads.js'
import { NEXT_PAGE } from './revalidation.js'
import { IDLE_FETCHER } from './store.js'
import { isMutation, pathFor, readSubmission } from './targets.js'

/** The fetchers, as the router's members use them. */
export interface Fetchers {
  fetch(key: string, routeId: string, to: To | null, options?: RouterNavigateOptions): Promise<void>
  /** Counts a user, and gives the fetcher. */
  retain(key: string): Fetcher
  release(key: string): void
  reset(key: string, options?: { reason?: unknown }): void
  /** Answers a load or a mutation of the engine: a fetcher's, or that of a hook or form of Miles's own. */
  perform(request: RouteRequest): Promise<unknown>
}

/** One use of a fetcher. */
interface Fetch extends FetchTarget {
  record: FetcherRecord
  signal: AbortSignal
  submission?: Submission | undefined
  options: RouterNavigateOptions
  /** How many pages had begun to load before it. */
  pagesBefore: number
}

export function createFetchers(
  parts: RouterParts,
  fetchers: FetcherStore,
  loads: Loads,
  reloads: Reloads,
): Fetchers {
  const { app, adapter, store, tree, future } = parts
  const { records, jobs, recordOf, set, fail } = fetchers
  const { navigations } = reloads
  // A fetcher's error goes to a route.
  app.bind('routeError', (request) => (request.errorShown ||= jobs.has(request.state as object)))

  /** Shows a result that no page has to load again for, or follows a redirect with `start`. */
  function end(fetch: Fetch, result: Result | undefined, start: RouteRequest['redirect']): void {
    const { record, submission, options } = fetch
    record.controller = undefined
    if (result?.type === 'error') return fail(record, result.value)
    if (result?.type === 'data') return set(record, { data: result.value })
    // The user has gone elsewhere since, and a redirect would take them away from there.
    if (!result || record.isAbandoned || loads.pages !== fetch.pagesBefore) return set(record, {})
    record.awaits = NEXT_PAGE
    set(record, { ...submission, state: 'loading' })
    const details = {
      preventScrollReset: options.preventScrollReset,
      submission: isMutation(submission) ? submission : undefined,
      isFetchers: true,
    }
    navigations.follow(readRedirect(parts, result, fetch), details, start)
  }

  async function load(fetch: Fetch): Promise<void> {
    const { record, location, matches, signal } = fetch
    record.loaded = { location, matches }
    const result = await fetchers.load(fetch, signal)
    if (!signal.aborted) end(fetch, result, app.navigate)
  }

  function restart(record: FetcherRecord): AbortSignal {
    record.controller?.abort()
    Object.assign(record, { awaits: undefined, isInterrupted: false })
    return (record.controller = new AbortController()).signal
  }

  /** Starts the loads again that an action has cut short, if nothing else is going to. */
  function resumeLoads(): void {
    if ([...store.state.fetchers.values()].some(({ state }) => state === 'submitting')) return
    for (const record of records.values()) {
      if (!record.isInterrupted || !record.loaded) continue
      void load({
        ...record.loaded,
        record,
        signal: restart(record),
        options: {},
        pagesBefore: loads.pages,
      })
    }
  }

  async function submit(fetch: Fetch, submission: Submission): Promise<void> {
    const { record, signal, options } = fetch
    const reason = { submission, defaultShouldRevalidate: options.defaultShouldRevalidate }
    let hasRun = false
    jobs.set(submission, async (request) => {
      hasRun = true
      const action = await fetchers.call(fetch, signal, submission)
      const { type, value, status } = action
      if (!signal.aborted && type === 'data') {
        record.controller = undefined
        record.awaits = Object.assign(reason, { action, hasFailed: isRefused(parts, status) })
        reloads.expect(reason)
        set(record, { ...submission, state: 'loading', data: value })
        return value
      }
      if (!signal.aborted) end(fetch, action, request.redirect)
      if (!signal.aborted && type === 'redirect' && !record.isAbandoned) return undefined
      // To the engine this is a failure, after which the page is not loaded again.
      reloads.expect()
      throw signal.aborted ? signal.reason : value
    })
    const fields = [...(submission.formData ?? [])].filter(([name]) => name !== '_method')
    const href = adapter.targetOf(parts.history.encode(fetch.location))
    const outcome = await parts.controls.submit({
      method: submission.formMethod,
      to: href,
      values: fields,
      options: { state: submission },
    })
    if (!hasRun && !signal.aborted) end(fetch, resultOf(outcome), app.navigate)
    await reloads.waitFor(reason)
  }

  reloads.onSettled = resumeLoads

  return {
    async fetch(key, routeId, to, options = {}) {
      const record: FetcherRecord = Object.assign(recordOf(key), { routeId, loaded: undefined })
      const signal = restart(record)
      const target = pathFor(store.state, parts, to, { ...options, fromRouteId: routeId })
      const { path: location, submission, error } = readSubmission(target, options, future, true)
      const isAction = isMutation(submission)
      const pagesBefore = loads.pages
      let found = error
        ? { matches: null, failure: { error } }
        : tree.discover(location, signal, key)
      if (found instanceof Promise || found.matches) {
        if (isAction) loads.outdate()
        set(record, { ...submission, state: isAction ? 'submitting' : 'loading' }, options)
      }
      if (found instanceof Promise) found = await found
      if (signal.aborted) return
      const { matches, failure } = found
      if (!matches || failure) {
        record.controller = undefined
        return fail(record, failure ? failure.error : notFound(location))
      }
      const fetch = { record, location, matches, signal, submission, options, pagesBefore }
      await (isAction ? submit(fetch, submission) : load(fetch))
    },

    retain(key) {
      const record = recordOf(key)
      record.users++
      record.isAbandoned = false
      return store.state.fetchers.get(key) ?? IDLE_FETCHER
    },
    release(key) {
      const record = recordOf(key)
      record.isAbandoned = --record.users <= 0
      // Another component may take it over in the same commit.
      queueMicrotask(() => {
        if (!record.isAbandoned) return
        if (!store.state.fetchers.has(key)) {
          records.delete(key)
          store.state.fetcherData.delete(key)
        } else if (future.v7_fetcherPersist === false) {
          record.controller?.abort()
          set(record, {})
        }
      })
    },
    reset(key, options) {
      const record = recordOf(key)
      record.controller?.abort(options?.reason)
      Object.assign(record, { loaded: undefined, isInterrupted: false })
      set(record, { data: null })
    },

    async perform(request) {
      const job = jobs.get(request.state as object)
      if (job) return job(request)
      const { method, formData, signal } = request
      const location = adapter.locationOf(request)
      const { matches, failure } = await tree.discover(location, signal)
      if (!matches || failure) throw failure ? failure.error : notFound(location)
      const { submission } = readSubmission(
        location,
        { formMethod: method as 'get', formData },
        future,
      )
      const result = await fetchers.call({ location, matches }, signal, submission)
      if (result.type === 'error') throw result.value
      if (result.type === 'data') return result.value
      return navigations.follow(
        readRedirect(parts, result, { location, matches }),
        {},
        request.redirect,
      )
    },
  }
}
