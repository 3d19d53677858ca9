import type { Winner } from '../app/core.js'
import { hasRoute } from '../dom/route-link.js'
import { announcePage } from '../navigation/pipeline.js'
import type { Run } from '../navigation/run.js'
import { hasFailed, isShowing, type MatchRecord, publish } from '../navigation/store.js'
import { chainOf, isFallback, type RouteRecord } from '../routing/route.js'
import { type Binding, screenOf } from './binding.js'
import { isBound } from './bound-route.js'
import { findInGroups, type Group } from './groups.js'
import { isAdmitted, joinLate } from './late.js'

function winnersOf(binding: Binding, shown: Run | undefined): Winner[] {
  return shown ? findInGroups(binding, shown.request.method, shown.request.path)[1] : []
}

/** Drops the matches and attempts of routes that no longer win, where `isJudged` holds. */
function dropLosers(
  binding: Binding,
  isJudged: (group: Group) => boolean,
  beforePublish?: (matches: MatchRecord[]) => void,
): void {
  const { core, attempts, groups } = binding
  const winning = [core.page, core.layer]
    .flatMap((shown) => winnersOf(binding, shown))
    .flatMap(({ route }) => chainOf(route))
  const hasLost = (route: RouteRecord): boolean =>
    isBound(route) && isJudged(route.group) && !winning.includes(route)

  for (const [route, { shown, run }] of attempts) {
    if (hasLost(route) || !isShowing(core, shown.request)) {
      attempts.delete(route)
      run.makeStale()
    }
  }
  // An error outlives its group, since showing it further up is what unmounts the group.
  const matches = (core.snapshot.matches as MatchRecord[]).filter(
    (match) =>
      !hasLost(match.route) || (hasFailed(match) && !groups.has(match.route.group as Group)),
  )
  if (matches.length === core.snapshot.matches.length) return
  beforePublish?.(matches)
  publish(core, { matches })
}

/** Brings the page into line with the routes that are declared now, and tells when it is on screen. */
export function sync(binding: Binding, changed?: Group): void {
  const { core, attempts, groups } = binding
  if (core.isStopped) return
  for (const shown of [core.page, core.layer]) {
    if (!shown) continue
    for (const winner of winnersOf(binding, shown)) {
      const { route } = winner
      if (
        isBound(route) &&
        !shown.request.signal.aborted &&
        !isAdmitted(core.snapshot.matches, route) &&
        attempts.get(route)?.shown !== shown
      ) {
        joinLate(binding, shown, winner)
      }
    }
  }
  dropLosers(binding, (group) => group === changed)

  const screen = screenOf(binding)
  const isOnScreen =
    [...groups].every(({ shown }) => shown === screen) &&
    [...attempts.values()].every(({ isDecided }) => isDecided)
  const { page } = core
  if (!page || page.isShown || !isOnScreen) return
  const { request } = page
  const route = request.route as RouteRecord | undefined
  announcePage(
    core,
    page,
    route?.group && isFallback(route) && !hasRoute(core, 'get', request.path),
  )
}

/** Takes a group's routes away. What they loaded waits a moment, in case they come straight back. */
export function detach(group: Group): void {
  const { binding } = group
  if (!binding.groups.delete(group)) return
  queueMicrotask(() => {
    if (binding.groups.has(group)) return
    for (const [name, route] of binding.names) if (route.group === group) binding.names.delete(name)
    // Nothing on screen shows these matches, so nothing has to render for their going.
    dropLosers(
      binding,
      (other) => other === group,
      (matches) => (screenOf(binding).matches = matches),
    )
    sync(binding)
  })
}

/** Gives a function that detaches a group, unless it is retained again at once, as in StrictMode. */
export function retain(group: Group): () => void {
  group.isRetained = true
  return () => {
    group.isRetained = false
    queueMicrotask(() => group.isRetained || detach(group))
  }
}
