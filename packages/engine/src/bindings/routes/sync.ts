// Keeps the page in line with the components that are mounted, and tells the core what is on screen.
import { hasEnv } from '../../dev.js'
import type { Screen } from '../../navigation/pages.js'
import { warnOfNoRoute } from '../../navigation/warnings.js'
import { hasFailed, isLeaf, matchOf, type MatchRecord } from '../../request/match.js'
import { chainOf, isFallback, type RouteRecord } from '../../request/route.js'
import { hasRoute } from '../../routing/routes.js'
import type { Binding, BoundRoute, Group } from '../types.js'
import { winnerIn } from './groups.js'
import { joinLate } from './late.js'

/**
 * Brings the page and the layer into line with a group: its winner joins if it is new to them, and
 * its routes that no longer win go. `isUnseen` is for a group that has left the screen already.
 */
export function syncGroup(group: Group, isUnseen?: boolean): void {
  const { core, groups } = group.binding
  for (const page of [core.pages.page, core.pages.layer]) {
    // A page that is still loading has yet to get all of its routes.
    if (!page || page.loading.has(page.run) || page.request.signal.aborted) continue
    const { method, path } = page.request
    const winner = winnerIn(group, method, path, true)
    const winning = chainOf(winner?.route)
    const hasLost = (route: RouteRecord): boolean =>
      (route as BoundRoute).group === group && route.method === method && !winning.includes(route)

    let isJoining = false
    for (const [run, route] of group.lateRuns) {
      if (hasLost(route)) run.abort()
      if (run.request.signal.aborted) group.lateRuns.delete(run)
      isJoining ||= route === winner?.route && page.loading.has(run)
    }
    const match = winner && matchOf(page.matches, winner.route)
    const isKnown = isJoining || (match && (match.isRefused || isLeaf(match)))
    if (winner && !isKnown && group.isMounted && !core.runs.isStopped) joinLate(page, winner)

    // An error outlives its group, since showing it further up is what unmounts the group.
    const replaces = (old: MatchRecord): boolean =>
      hasLost(old.route) && (groups.has(group) || old.isRefused || !hasFailed(old))
    if (page.matches.some(replaces)) core.pages.reconcile(page, [], { replaces, isUnseen })
  }
}

/** Ends what is pending and fires `pageShown`, if every group has the latest screen on the page. */
export function checkShown(binding: Binding): void {
  const { core } = binding
  const { pages } = core
  const isBehind = (group: Group | undefined): boolean =>
    binding.groups.has(group!) && group!.shown !== pages.screen
  // Groups report in order, so waiting for the last spares each of the others a search.
  if (!isBehind(binding.slowest)) binding.slowest = [...binding.groups].findLast(isBehind)
  if (binding.slowest || core.runs.isStopped) return
  core.store.catchUp()
  core.store.publish()

  const { page } = pages
  if (!page || binding.exiting || page.loading.size) return
  const { route, path } = page.request
  if (hasEnv && process.env.NODE_ENV !== 'production') {
    const hasPages = [...binding.groups].some(({ isLone }) => !isLone)
    if (hasPages && !core.position.external) warnOfNoRoute(core.routes, page.request)
  }
  const leader = route as RouteRecord | undefined
  pages.announce(
    () => !!leader?.isRendered && isFallback(leader) && !hasRoute(core.routes, 'get', path),
  )
}

/**
 * A group has begun to render a screen. If that is not on the page when the task ends, the render has
 * suspended or is slow, and the request that brought it counts as pending.
 */
export function expectShown(group: Group, screen: Screen): void {
  const { core, groups } = group.binding
  const isBehind = (): boolean => group.shown !== screen && core.pages.screen === screen
  if (isBehind()) queueMicrotask(() => isBehind() && groups.has(group) && core.store.fallBehind())
}

/** A page that has been left is still to be seen. The new one counts as shown after the returned call. */
export function delayShown(binding: Binding): () => void {
  let isOver = false
  binding.exiting++
  return () => {
    if (isOver) return
    isOver = true
    // The new page may be on its way in the same commit.
    queueMicrotask(() => {
      binding.exiting--
      checkShown(binding)
    })
  }
}
