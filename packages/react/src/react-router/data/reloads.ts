// Loading again: after a fetcher's action, for `revalidate()`, or because the app has asked. Each
// goes through a refresh of the engine, so that the app's filters have their say first.
import type { RouterState } from '../model/types.js'
import type { RouterParts } from './parts.js'
import type { FetcherStore } from './fetcher-store.js'
import type { Load, Loads } from './loads.js'
import { createNavigations, errorPage, type Navigations } from './navigations.js'
import type { LoadReason } from './revalidation.js'
import { IDLE_NAVIGATION } from './store.js'

export interface Reloads {
  readonly navigations: Navigations
  /** The engine is about to put the data out of date for an action of ours. With no reason, nothing loads for it. */
  expect(reason?: LoadReason): void
  /** Waits for the engine's refresh. If none reaches the loaders, it ends what was waiting for them. */
  waitFor(reason: LoadReason): Promise<void>
  /** Starts the loads that are due, as the filters of a refresh have passed. */
  refresh(): unknown
  revalidate(): Promise<void>
  /** Called whenever no load is under way or to come. */
  onSettled?(): void
}

export function createReloads(parts: RouterParts, loads: Loads, fetchers: FetcherStore): Reloads {
  const { app, controls, store } = parts
  /** The highest version of the data that needs no load besides those that have been queued or started. */
  let expected = 0
  /** The version that the latest `revalidate()` asked for. */
  let revalidated = 0
  /** The load of that `revalidate()`, unless it was left to a navigation. */
  let revalidation: Load | undefined
  /** A navigation has taken on a reload, which is still due if it never commits. */
  let isOwed = false

  const endsRevalidation = ({ record }: Load): Partial<RouterState> =>
    record.version >= revalidated ? { revalidation: 'idle' } : {}

  const navigations = createNavigations(parts, loads, {
    onStart(isAction) {
      isOwed ||= loads.active.has(revalidation!)
      loads.abort(revalidation)
      if (isAction) loads.outdate()
      else {
        loads.pages++
        expected = Math.max(expected, controls.version())
      }
    },
    onMutation() {
      isOwed = true
      expected++
      controls.invalidate(true)
    },
    onCommit(load) {
      isOwed = false
      return load ? endsRevalidation(load) : {}
    },
  })

  /** Ends what is still waiting, once no load is under way or to come. */
  function settle(): void {
    if (navigations.isLeaving || navigations.pending() || loads.queued.size || loads.active.size)
      return
    const changes = fetchers.finish([], () => true)
    if (changes || store.state.revalidation !== 'idle')
      store.update({ ...changes, revalidation: 'idle' })
    reloads.onSettled?.()
  }

  async function reload(reason: LoadReason): Promise<void> {
    const navigation = navigations.pending()
    // It is for the page that is loading, unless a refused action has left that page's data as it was.
    const own = navigation?.resolve && !reason.hasFailed ? navigation.load : undefined
    const { isRevalidation } = reason
    if (isRevalidation && navigation && !own) {
      // Its loaders have yet to start, and will see that the data is out of date.
      isOwed = true
      return
    }
    const { location, matches } = own ?? store.state
    if (!own && !reason.action && !parts.tree.match(location)) {
      // A fetcher's action has cleared the 404. A navigation may still find routes for the page.
      if (!navigation && !store.state.errors)
        store.update(errorPage(parts.tree, location, store.state.loaderData))
      return
    }
    if (isRevalidation) {
      loads.pages++
      loads.abort(own ?? revalidation)
      reason.submission = own?.reason.submission
    }
    const target = { location, matches, context: parts.createContext(), required: own?.chosen }
    const load = loads.start(target, reason)
    if (isRevalidation && own) {
      isOwed = true
      navigation!.load = load
    } else if (isRevalidation) revalidation = load
    const latest = navigation?.load

    const redirect = await load.loading
    if (!loads.active.has(load)) return
    // It commits the navigation that it is for, unless a newer load has taken that over.
    const commits = own && navigations.pending() === navigation && navigation!.load === latest
    if (redirect) {
      loads.active.delete(load)
      if (commits) navigations.follow(redirect, navigation!.details, navigation!.request.redirect)
      else navigations.follow(redirect, {}, app.navigate)
    } else if (commits) navigation!.resolve!(load)
    else {
      const changes = loads.finish(load, store.state.matches)
      store.update({
        ...changes,
        // New matches have the boundaries try their routes again.
        ...((!reason.action || store.state.revalidation !== 'idle') && {
          matches: [...store.state.matches],
        }),
        ...(isRevalidation && { actionData: null }),
        ...(!loads.active.has(revalidation!) && !isOwed && endsRevalidation(load)),
      })
      settle()
    }
  }

  function request(reason: LoadReason): void {
    reloads.expect(reason)
    void app.refresh().then(() => reloads.waitFor(reason))
  }

  controls.onIdle(() => {
    if (navigations.isLeaving) return
    if (store.state.navigation.state !== 'idle') store.update({ navigation: IDLE_NAVIGATION })
    if (isOwed) request({})
    isOwed = false
    settle()
  })

  const reloads: Reloads = {
    navigations,
    expect(reason) {
      expected++
      if (reason) loads.queued.add(reason)
    },
    async waitFor(reason) {
      while (loads.queued.has(reason) && controls.underWay()) await controls.underWay()
      loads.queued.delete(reason)
      settle()
    },
    refresh() {
      const reasons = [...loads.queued]
      // The app's own refresh, or a mutation on Miles's side.
      if (controls.version() > expected) reasons.push({})
      expected = Math.max(expected, controls.version())
      const reloading = reasons.map((reason) => {
        const started = reload(reason)
        loads.queued.delete(reason)
        return started
      })
      return reloading.length ? Promise.all(reloading) : undefined
    },
    revalidate() {
      loads.outdate()
      revalidated = controls.version() + 1
      store.update({ revalidation: 'loading' })
      return new Promise((resolve) => {
        const stop = store.subscribe((state) => {
          if (state.revalidation === 'loading') return
          stop()
          resolve()
        })
        request({ isRevalidation: true })
      })
    },
  }
  return reloads
}
