// Keeps the stage in line with the components that are mounted, and tells it what is on screen.
import { inDevelopment } from '../dev.js'
import { warnOfNoRoute } from '../navigation/mistakes.js'
import type { Scene } from '../navigation/scene.js'
import { hasFailed, matchOf, type MatchRecord } from '../request/match.js'
import { chainOf, isFallback, type RouteRecord } from '../request/route.js'
import { hasRoute, type Winner } from '../routing/routes.js'
import type { Binding } from './binding.js'
import { isBound } from './bound-route.js'
import type { Group, Tree } from './groups.js'
import { type Attempt, isAdmitted, joinLate } from './late.js'
import { type Screen, screenOf } from './screen.js'

/** How a group's component stands. */
interface Presence {
  /** What it has on screen. */
  shown?: Screen
  /** The tree whose names are known. */
  named?: Tree | undefined
  isRetained?: boolean
  /** Set while the engine waits for it to render. */
  disconnect?: (() => void) | undefined
}

const presences = new WeakMap<Group, Presence>()
/** For each app, the pages that have been left and are still to be seen. */
const leavers = new WeakMap<Binding, number>()
const attemptSets = new WeakMap<Binding, Set<Attempt>>()

export function presenceOf(group: Group): Presence {
  if (!presences.has(group)) presences.set(group, {})
  return presences.get(group)!
}

function attemptsOf(binding: Binding): Set<Attempt> {
  if (!attemptSets.has(binding)) attemptSets.set(binding, new Set())
  return attemptSets.get(binding)!
}

function winnersOf({ engine }: Binding, { request }: Scene): Winner[] {
  return engine.routes.find(request.method, request.path, true)[1]
}

/** Starts the winners that the page or the layer has yet to meet. */
function joinNewcomers(binding: Binding, place: 'page' | 'layer'): void {
  const { engine, groups } = binding
  const attempts = attemptsOf(binding)
  const first = engine.stage[place]
  for (const winner of first ? winnersOf(binding, first) : []) {
    const { route } = winner
    // An earlier one may have changed the scene, or redirected.
    const scene = engine.stage.sceneOf(first!.request)
    if (!scene || scene.request.signal.aborted || !isBound(route) || !groups.all.get(route.group))
      continue
    const isTrying = (other: Attempt): boolean =>
      other.route === route && !other.isDecided() && !other.run.request.signal.aborted
    const isKnown = isAdmitted(scene.matches, route) || matchOf(scene.refused, route)
    if (isKnown || [...attempts].some(isTrying)) continue
    const attempt = joinLate(engine, scene, winner)
    attempts.add(attempt)
    attempt.start()
  }
}

/** Drops the matches and attempts of a group's routes that no longer win. */
export function dropLosers(binding: Binding, group: Group, isUnseen?: boolean): void {
  const { engine, groups } = binding
  const { stage } = engine
  const winning = [stage.page, stage.layer]
    .flatMap((scene) => (scene ? winnersOf(binding, scene) : []))
    .flatMap(({ route }) => chainOf(route))
  const hasLost = (route: RouteRecord): boolean => route.group === group && !winning.includes(route)
  // An error outlives its group, since showing it further up is what unmounts the group.
  const stays = (match: MatchRecord): boolean =>
    !hasLost(match.route) || (hasFailed(match) && !groups.all.has(group))

  for (const { route, run } of attemptsOf(binding)) if (hasLost(route)) run.makeStale()
  for (const place of ['page', 'layer'] as const) {
    const scene = stage[place]
    if (!scene) continue
    const matches = scene.matches.filter(stays)
    const refused = scene.refused.filter(({ route }) => !hasLost(route))
    if (matches.length === scene.matches.length && refused.length === scene.refused.length) continue
    if (isUnseen) binding.screens.keep()
    stage.revise(scene, { matches, refused })
  }
}

function isOnScreen(binding: Binding): boolean {
  const screen = screenOf(binding)
  return [...binding.groups.all.keys()].every((group) => presenceOf(group).shown === screen)
}

/** Brings the page into line with the routes that are declared now, and tells when it is on screen. */
export function sync(binding: Binding, changed?: Group): void {
  const { runs, stage, display, routes } = binding.engine
  const attempts = attemptsOf(binding)
  if (runs.isStopped) return
  joinNewcomers(binding, 'page')
  joinNewcomers(binding, 'layer')
  if (changed) dropLosers(binding, changed)
  for (const attempt of attempts) if (attempt.run.request.signal.aborted) attempts.delete(attempt)
  if (!isOnScreen(binding)) return
  display.catchUp()

  const request = stage.page?.request
  if (!request || leavers.get(binding) || [...attempts].some((attempt) => !attempt.isDecided()))
    return
  const route = request.route as RouteRecord | undefined
  inDevelopment(() => {
    const hasPages = [...binding.groups.all.keys()].some(({ isBare }) => !isBare)
    if (hasPages && !binding.engine.position.keeper) warnOfNoRoute(routes, request)
  })
  display.announce(
    request,
    () => !!route?.group && isFallback(route) && !hasRoute(routes, 'get', request.path),
  )
}

/**
 * A group has begun to render a screen. If that is not on the page when the task ends, the render has
 * suspended or is slow, and the request that brought it counts as pending.
 */
export function expectShown(group: Group, screen: Screen): void {
  const { binding } = group
  const isBehind = (): boolean => presenceOf(group).shown !== screen && screenOf(binding) === screen
  if (!isBehind()) return
  queueMicrotask(() => {
    if (isBehind() && binding.groups.all.has(group)) binding.engine.display.fallBehind()
  })
}

/** A page that has been left is still to be seen. The new one counts as shown after the returned call. */
export function delayShown(binding: Binding): () => void {
  let isOver = false
  leavers.set(binding, (leavers.get(binding) ?? 0) + 1)
  return () => {
    if (isOver) return
    isOver = true
    // The new page may be on its way in the same commit.
    queueMicrotask(() => {
      leavers.set(binding, leavers.get(binding)! - 1)
      sync(binding)
    })
  }
}
