import type { App } from '../app/types.js'
import { readEntry } from '../history/entry.js'
import type { Parts } from '../navigation/parts.js'
import type { PendingKind, Snapshot } from '../navigation/store.js'
import { unroutedRequest } from '../navigation/visits.js'
import type { Owned } from '../owned.js'
import { fromHistory } from '../request/address.js'
import type { MatchRecord } from '../request/match.js'
import type { NavigateOptions, RouteRequest, Target } from '../request/request.js'
import { withoutHash } from '../url/split.js'
import type { Binding } from './binding.js'
import type { HydrationData } from './hydration-data.js'

/** The part of a snapshot that routes are rendered from: the same object while `pending` changes. */
export interface Screen {
  readonly request: RouteRequest | undefined
  readonly layer: RouteRequest | undefined
  readonly matches: readonly MatchRecord[]
  /** The routes that a guard keeps off it. */
  readonly refused: readonly MatchRecord[]
  readonly error: unknown
  /** A filter has halted the first page. */
  readonly isHalted?: boolean | undefined
  /** Differs where the old screen may stay until this one is ready. */
  readonly turn: number
}

/** Owns what there is to render: now, and before the first page has committed. */
export interface Screens {
  /** What a server showed, if one did. */
  readonly hydrationData: HydrationData | undefined
  /** What hydration renders from, however long after the start a part of the page gets its turn. */
  readonly served: Snapshot | undefined
  /** The screen of the current snapshot, or else of the served one. */
  of(snapshot: Snapshot): Screen
  /** Lets the current screen stand for the next snapshot too, as nothing on it will differ. */
  keep(): void
  /** A request made from the URL, which stands in until the first page commits. */
  provisional(): RouteRequest
  /** Ignores the hydration data: it is another app's, or this is the server. */
  disown(isServer?: boolean): void
  /** Forgets all that was known of the first page. */
  reset(): void
}

export function createScreens(
  app: App,
  parts: Parts,
  hydrationData: HydrationData | undefined,
): Screens {
  const { settings, store, stage, runs } = parts
  const served: Screen = {
    ...store.snapshot,
    matches: store.snapshot.matches as MatchRecord[],
    refused: [],
    turn: -1,
  }
  // The app may have been started, and its first page halted, before it had a binding.
  let isHalted = app.running && settings.generateRequestOnPageLoad && !stage.page && !stage.next
  let screen: Screen | undefined
  /** The matches of the snapshot that `screen` stands for. */
  let madeFor: Snapshot['matches'] | undefined
  let isKept = false
  let provisional: { serial: number; request: RouteRequest } | undefined

  app.bind('requestHalted', ({ method }) => {
    if (stage.page || method !== 'get') return
    isHalted = true
    stage.showFailure(undefined)
  })

  function makeProvisional({ hydrationData }: Screens): RouteRequest {
    const url = settings.history.url()
    // A server saw neither the entry's state nor the fragment, and hydration must agree with it. The
    // user may have gone Back before the script arrived, so the URL too is the server's.
    const request = hydrationData
      ? unroutedRequest(parts, hydrationData.url ?? fromHistory(settings, withoutHash(url)), {
          title: hydrationData.title,
        })
      : unroutedRequest(parts, fromHistory(settings, url), readEntry(settings.history.state(), url))
    Object.assign(request.params, hydrationData?.params)
    request.redirect = (to: Target, options?: NavigateOptions) =>
      void app.navigate(to as string, { replace: true, ...options })
    return request
  }

  const screens: Owned<Screens> = {
    hydrationData,
    served: store.snapshot,

    of(snapshot) {
      if (snapshot !== store.snapshot) return served
      const { request, layer, matches, error } = snapshot
      if (matches !== madeFor && !isKept) {
        const refused = [...(stage.page?.refused ?? []), ...(stage.layer?.refused ?? [])]
        const { turn } = stage
        screen = {
          request,
          layer,
          matches: matches as MatchRecord[],
          refused,
          error,
          isHalted,
          turn,
        }
      }
      if (matches !== madeFor) isKept = false
      madeFor = matches
      return screen!
    },
    keep() {
      screens.of(store.snapshot)
      isKept = true
    },
    provisional() {
      // Every link asks, and reading the address is slow. It changes only with a request.
      if (!provisional || !(screens.hydrationData || provisional.serial === runs.serial)) {
        provisional = { serial: runs.serial, request: makeProvisional(screens) }
      }
      return provisional.request
    },
    disown(isServer) {
      screens.hydrationData = provisional = undefined
      if (isServer) screens.served = undefined
    },
    reset() {
      isHalted = false
      screens.disown()
    },
  }
  // Each snapshot is read once, so that `keep` covers no more than the next.
  store.subscribe(() => isKept && screens.of(store.snapshot))
  return screens
}

export function screenOf({ screens, app }: Binding, snapshot = app.getSnapshot()): Screen {
  return screens.of(snapshot)
}

/** The page's request, which is there from the first render on. */
export function pageRequest(
  { screens, app }: Binding,
  { request } = app.getSnapshot(),
): RouteRequest {
  return request ?? screens.provisional()
}

/** The newest request that is under way in a snapshot, of any kind or of one. */
export function pendingOf(
  { engine: { store } }: Binding,
  snapshot: Snapshot,
  kind?: PendingKind,
): RouteRequest | undefined {
  if (!kind) return snapshot.pending
  return snapshot === store.snapshot ? store.pendingOf(kind) : undefined
}
