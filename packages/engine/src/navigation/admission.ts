// The one way to a loader: guards, then loaders. Kinds of request differ in what they do afterwards.
import { isLeaf, type Known, matchOf, type MatchRecord, type Routed } from '../request/match.js'
import { lookUp } from '../routing/winners.js'
import { callLoad } from './call-load.js'
import { toError } from './failure.js'
import { isAppFilter, passFilters } from './filters.js'
import { all, attempt, type MaybePromise, type Steps } from './maybe-async.js'
import type { Parts } from './parts.js'
import type { Guard, Run } from './run.js'

type Needs = Pick<Parts, 'routes' | 'hooks'>

/** What a kind of request adds to its admission. */
export interface Extras {
  /** Hears that the guards have passed. */
  onPass?(): void
  /** Gives the matches whose data is at hand, which need not load. */
  recall?(wanted: readonly MatchRecord[]): MaybePromise<readonly Known[]>
  /** Runs beside the loaders, and counts as one of them. */
  alongside?(wanted: readonly MatchRecord[]): unknown
}

/** Runs one loader, unless its data is `known`. A failure goes on the match. */
function load(
  { hooks }: Needs,
  run: Run,
  match: MatchRecord,
  known: Known | undefined,
): MaybePromise<MatchRecord> {
  const { route, request } = match
  let source = known?.source
  const call = (): unknown => {
    if (known) return known.data
    if (!route.load || run.isOver) return undefined
    source = { time: Date.now(), serial: run.serial, key: route.loaderKey?.(request) }
    const result = callLoad(route.load, request)
    hooks.trigger('step', run, 'load', route, result)
    return result
  }
  return attempt(
    call,
    (data): MatchRecord => {
      if (isLeaf(match)) request.data = data
      return { ...match, data, error: undefined, source }
    },
    (error) => ({ ...match, data: undefined, error: toError(error) }),
  )
}

/**
 * Runs the guards of `wanted` that have not `passed`, and then its loaders side by side. Gives the
 * loaded matches, or nothing if `run.guard` has halted it. None of its requests may be published.
 */
export function* admit(
  parts: Needs,
  run: Run,
  wanted: Routed,
  passed: Set<Guard>,
  extras: Extras = {},
): Steps<MatchRecord[] | undefined> {
  if (yield* passFilters(parts, run, 'before', wanted, passed)) return undefined
  const { matches } = wanted
  yield extras.onPass?.()
  const recalled = (yield extras.recall?.(matches) ?? []) as Known[]
  const known = recalled.filter(({ error }) => error === undefined)
  const loading = all(matches.map((match) => load(parts, run, match, matchOf(known, match.route))))
  if (!run.isOver) yield extras.alongside?.(matches)
  return (yield loading) as MatchRecord[]
}

/** Admits a new request, and goes on with any routes that loading it has brought along. */
export function* lookUpAndAdmit(
  parts: Needs,
  run: Run,
  passed: Set<Guard>,
  extras?: Extras,
): Steps<MatchRecord[] | undefined> {
  const { routes } = parts
  const { request } = run
  let { growth } = routes
  let loaded = yield* admit(
    parts,
    run,
    { request, matches: lookUp(routes, request) },
    passed,
    extras,
  )
  while (loaded && growth !== routes.growth && request.method === 'get') {
    growth = routes.growth
    const known = loaded
    const isKnown = ({ route }: Pick<MatchRecord, 'route'>): unknown =>
      known.some((match) => match.route === route && isLeaf(match))
    const [, winners] = routes.find('get', request.path, true)
    if (winners.length && winners.every(isKnown)) break
    // The app's filters have yet to see the route that now leads.
    for (const guard of passed) if (isAppFilter(guard)) passed.delete(guard)
    const matches = lookUp(routes, Object.assign(request, { data: undefined }))
    loaded = yield* admit(parts, run, { request, matches }, passed, { recall: () => known })
  }
  return loaded
}
