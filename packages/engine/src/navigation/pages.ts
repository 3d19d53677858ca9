import type { Events } from '../events.js'
import type { Owned } from '../owned.js'
import {
  hasFailed,
  isLeaf,
  matchOf,
  type MatchRecord,
  type Routed,
  withNewRequests,
} from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { enclosing, type Guard } from '../request/route.js'
import { withoutHash } from '../url/split.js'
import type { Report } from './failure.js'
import type { Outcome } from './outcome.js'
import { hold } from './results.js'
import type { Run } from './run.js'
import type { Snapshot, Store } from './store.js'
import { titleOf } from './title.js'

/** A page, or the layer over it, from its commit until it is replaced. Only `Pages` changes its routes. */
export interface Page extends Routed {
  /** The navigation that brought it, which is aborted when the page goes. */
  readonly run: Run
  /** The title that it was given, which wins over its routes'. */
  readonly givenTitle: string
  /** The runs that are still bringing routes or data to it. Until they have, it does not count as shown. */
  readonly loading: Set<Run>
  /** The guards that have let it in, and the version of the data when they did. */
  passed: Set<Guard>
  version: number
  /** Its refreshes that are under way, and the version that the latest began at. */
  readonly refreshes: Set<Run>
  refreshVersion?: number
  /** The outcome of the next refresh to end, for those that it has superseded, and what settles that. */
  nextRefresh?: Promise<Outcome> | undefined
  onRefresh?: ((outcome: Promise<Outcome>) => void) | undefined
  /** Lets go of its results. */
  release?: () => void
}

/** The part of a snapshot that routes are rendered from: the same object while only `pending` changes. */
export interface Screen extends Omit<Snapshot, 'pending'> {
  readonly matches: readonly MatchRecord[]
  /** The routes that a guard keeps off it. */
  readonly refused: readonly MatchRecord[]
  /** Set if the first page was halted or has failed. */
  readonly refusal?: { error?: unknown } | undefined
  /** Counts the changes for which a renderer may keep the old screen until the new one is ready. */
  readonly transition: number
}

/** What is to become of the rest of a page, when it gets new matches. */
export interface ReconcileOptions {
  /** Picks the matches that go. With it, the new matches join the page; without, they only update it. */
  replaces?: (match: MatchRecord) => unknown
  /** The request of a route that now leads the page. */
  request?: RouteRequest | undefined
  /** Makes the change a transition, for which this run stays pending until it is on screen. */
  by?: Run
  /** Nothing on screen differs, so nothing has to render. */
  isUnseen?: boolean | undefined
}

/** Owns what is shown, and which navigation may come next. */
export interface Pages {
  readonly page: Page | undefined
  readonly layer: Page | undefined
  readonly screen: Screen
  /** The one navigation that may commit. */
  next: Run | undefined
  /** The navigation that arrived last, unless none has since the app started. */
  arrived: Run | undefined

  /** The page or layer that a request, or a copy of it, has brought, if that is still shown. */
  of(request: RouteRequest): Page | undefined
  /** Commits a page or a layer. */
  show(page: Page, keepsLayer?: boolean): void
  /** Closes the layer and follows the fragment. Nothing of the page runs. */
  move(request: RouteRequest): void
  /** The one way to change a page that is shown: for a refresh, a late route, `next()` or late data. */
  reconcile(page: Page, matches: readonly MatchRecord[], options?: ReconcileOptions): void
  /** Takes everything off. `refusal` says what has kept the first page from showing. */
  clear(refusal?: Screen['refusal']): void
  /** Fires `pageShown`, once for each page. `isLost` is for one that only now is known not to be found. */
  announce(isLost?: () => boolean): void
}

const depthOf = ({ route }: MatchRecord): number => enclosing(route).length

export function createPages(store: Store, events: Events, report: Report): Pages {
  let transition = 0
  let announced: Run | undefined

  function publish(refusal?: Screen['refusal'], isUnseen?: boolean): void {
    const { page, layer } = pages
    const all = [...(page?.matches ?? []), ...(layer?.matches ?? [])]
    const matches = Object.freeze(all.filter((match) => !match.isRefused))
    const error = (refusal ?? matches.find(hasFailed))?.error
    const shown = { request: page?.request, layer: layer?.request, matches, error }
    const refused = all.filter((match) => match.isRefused)
    if (!isUnseen) pages.screen = { ...shown, refused, refusal, transition }
    store.publish(shown)
  }

  /** The new results are held before the old are let go, as some are in both. */
  function holdResults(page: Page): void {
    const { release } = page
    page.release = hold(page.matches)
    release?.()
  }

  /** Publishes a page and a layer. Those that they replace then give way to `newer`. */
  function replace(page?: Page, layer?: Page, newer?: RouteRequest, refusal?: object): void {
    const leaving = [pages.layer, pages.page].filter((old) => old !== page && old !== layer)
    pages.page = page
    pages.layer = layer
    transition++
    publish(refusal)
    for (const old of leaving) {
      old?.run.abort(newer)
      old?.release!()
    }
  }

  const pages: Owned<Pages> = {
    page: undefined,
    layer: undefined,
    screen: { ...store.snapshot, matches: [], refused: [], transition },
    next: undefined,
    arrived: undefined,

    of: ({ navigation }) =>
      [pages.page, pages.layer].find((page) => page?.request.navigation === navigation),

    show(page, keepsLayer) {
      const { run, request } = page
      const isLayer = request.method !== 'get'
      holdResults(page)
      if (!isLayer) store.catchUp()
      if (!page.loading.size) store.awaitRender(run)
      if (isLayer) replace(pages.page, page, request)
      else replace(page, keepsLayer ? pages.layer : undefined, request)
    },

    move(request) {
      const { hash, state } = request
      const { page, layer } = pages
      const hasMoved = page && page.request.hash !== hash
      if (hasMoved) {
        const fullPath = withoutHash(page.request.fullPath) + hash
        Object.assign(page, withNewRequests(page, { fullPath, hash, state }))
      }
      if (layer || hasMoved) replace(page, undefined, page?.request ?? request)
    },

    reconcile(page, loaded, { replaces, request = page.request, by, isUnseen } = {}) {
      // Runs overlap, and what one has loaded never takes the place of a later one's data.
      const given = loaded.map((match) => {
        const old = matchOf(page.matches, match.route)
        return old?.result && match.result && old.result.serial > match.result.serial
          ? { ...old, request: match.request }
          : match
      })
      const kept = page.matches.flatMap((old) =>
        replaces?.(old) ? [] : { ...(matchOf(given, old.route) ?? old), request: old.request },
      )
      const added = replaces ? given.filter(({ route }) => !matchOf(kept, route)) : []
      if (!pages.of(page.request) || (!given[0] && kept.length === page.matches.length)) return
      const matches = [...kept, ...added]
      if (kept[0] && added[0]) matches.sort((a, b) => depthOf(a) - depthOf(b))

      // A published request never changes, so new data or a new title needs new requests.
      const { fullPath, hash, state } = page.request
      const title = page.givenTitle || titleOf(report, matches)
      const isUpdate =
        by ||
        (given.some(({ route }) => route.title) && title !== request.title) ||
        kept.some(
          (match) =>
            isLeaf(match) &&
            (match.isRefused || match.data !== match.request.data) &&
            matchOf(given, match.route),
        )
      const routed = { request, matches }
      Object.assign(
        page,
        isUpdate ? withNewRequests(routed, { title, fullPath, hash, state }) : routed,
      )
      holdResults(page)
      if (by) {
        transition++
        store.awaitRender(by)
      }
      publish(undefined, isUnseen)
      if (isUpdate) events.trigger('update', page.request)
    },

    clear: (refusal) => replace(undefined, undefined, undefined, refusal),

    announce(isLost) {
      const { page } = pages
      if (!page || page.loading.size || announced === page.run) return
      announced = page.run
      if (isLost?.()) events.trigger('routeNotFound', page.request)
      events.trigger('pageShown', page.request)
    },
  }
  return pages
}

/** Whether no navigation has arrived since the app started, and none is under way. */
export const isUnrouted = ({ arrived, next }: Pages): boolean => !arrived && !next
