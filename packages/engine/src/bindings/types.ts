// What the jobs of this folder share: the binding, its groups and their routes.
import type { BareApp } from '../app/bare-app.js'
import type { Core } from '../navigation/core.js'
import type { Outcome } from '../navigation/outcome.js'
import type { Screen } from '../navigation/pages.js'
import type { Run } from '../navigation/run.js'
import type { Snapshot } from '../navigation/store.js'
import type { PathParams } from '../patterns/types.js'
import type { MatchRecord } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import type { FilterFunction, Handler, Load, RouteOptions, RouteRecord } from '../request/route.js'
import type { Table } from '../routing/table.js'

/** What an app needs for components to declare its routes. There is one for each app. */
export interface Binding {
  readonly app: BareApp
  /** For the functions of this folder. A UI library calls those, and never reads it. */
  readonly core: Core
  /** The groups that take part in routing. */
  readonly groups: Set<Group>
  /** Filled while rendering, so that the first page can already ask for an `href`. */
  readonly names: Map<string, BoundRoute>
  /** What hydration renders from, however late a part of the page gets its turn. A server has none. */
  first: { snapshot: Snapshot; screen: Screen } | undefined
  /** Set by the `hydration` plugin, on a page that a server has rendered. */
  hydration?: Hydration | undefined
  /** Stands in for the page's request until the first has committed. It is made anew after each run. */
  provisional?: { serial: number; request: RouteRequest } | undefined
  /** How many providers keep the app running, and whether one of them has started it. */
  providers: number
  hasStarted?: boolean
  /** How many pages have been left and are still to be seen, as during an exit animation. */
  exiting: number
  /** The latest submission and, once it has ended, how and on which page. */
  lastSubmit?: {
    request: RouteRequest
    outcome: Promise<Outcome>
    ending?: Outcome
    page?: string | undefined
  }
  /** The group that was last found to be behind the screen. */
  slowest?: Group | undefined
}

/** What `lazy` loads. */
export interface LazyModule {
  default?: unknown
  /** They become the route's children. */
  routes?: unknown
  loader?: Load<never> | undefined
}

/** What a component says of a route. */
export interface Declared extends Pick<RouteOptions, 'name' | 'title' | 'meta' | 'loaderKey'> {
  before?: FilterFunction | undefined
  after?: FilterFunction | undefined
  handler?: Handler | undefined
  loader?: Load | undefined
  lazy?: (() => Promise<LazyModule>) | undefined
  element?: unknown
  errorElement?: unknown
  notFoundElement?: unknown
  pendingElement?: unknown
  pendingAfter?: number | undefined
}

/** A route that a component declared. */
export interface BoundRoute extends RouteRecord {
  /** Its place in its group, with all that cannot change without making it another route. */
  id: string
  group: Group
  parent?: BoundRoute | undefined
  owner?: BoundRoute | undefined
  declared: Declared
  module?: LazyModule | undefined
  /** The `lazy` that gave the module. It is kept in development only. */
  moduleFrom?: Declared['lazy']
  hasLoaded?: boolean
}

export interface BoundMatch extends MatchRecord {
  route: BoundRoute
}

/** The routes that one render of a component declared. */
export interface Tree {
  /** Every route, by its id. */
  readonly routes: ReadonlyMap<string, [route: BoundRoute, declared: Declared]>
  /** The routes that can win a request, where the earlier of equals does. */
  readonly leaves: readonly BoundRoute[]
  /** The lazy routes whose modules may bring routes that no other matches. */
  readonly lazyParents: readonly BoundRoute[]
  readonly table: Table<BoundRoute>
  /** Reads the same declarations again, with the routes that modules have brought since. */
  readonly reread: () => Tree
}

/** The routes of one `Routes`, or one lone `Route`. Each group has its own winner for a request. */
export interface Group {
  readonly binding: Binding
  /** The route in whose element the component is. */
  readonly owner: BoundRoute | undefined
  /** A lone route does not keep a page from being not found. */
  readonly isLone: boolean
  /** The runs of those of its routes that have joined a page after its commit. */
  readonly lateRuns: Map<Run, BoundRoute>
  /** Counts the modules that have added routes. */
  modules: number
  /** What the component last committed, with what modules have added. */
  tree?: Tree
  /** Sees each tree that the group is routed by. */
  onTree?(tree: Tree): void
  /** The tree whose names are known. */
  namedTree?: Tree | undefined
  /** It is known to be on screen, and not in a tree that is hidden. */
  isMounted?: boolean
  isRetained?: boolean
  /** What it has on screen. */
  shown?: Screen
}

/** What one group shows. */
export interface GroupMatches {
  /** Parents first. If the last has an error or is loading, it is the one to show that. */
  page: BoundMatch[]
  /** The winner, where it cannot be shown. It is waited for, unless it has a `refusal`. */
  missing?: BoundMatch | undefined
  refusal?: { error?: unknown } | undefined
  layer?: BoundMatch | undefined
}

/** How the first page takes what a server has loaded. */
export interface Hydration {
  /** The request that the server rendered with, and its route's params. */
  request(): RouteRequest
  readonly params: PathParams | undefined
  /** The tree that the server rendered a new group from. It throws a promise while a lazy module loads. */
  treeFor(group: Group, id: string, declared: Tree): Tree
  /** What the server showed for these matches, which have no data yet. */
  matchesFor(unloaded: BoundMatch[]): GroupMatches | undefined
  /** What the server's loader gave for a route of the first page. */
  resultFor(
    route: BoundRoute,
    request: RouteRequest,
  ): { data?: unknown; error?: unknown } | undefined
  /** The module of a lazy route that the server showed. It throws a promise while that loads. */
  moduleFor(route: BoundRoute, request: RouteRequest): LazyModule | undefined
  beforeStart(): void
}
