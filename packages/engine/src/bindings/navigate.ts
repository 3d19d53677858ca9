// The navigations that components ask for.
import { navigate, redirectFrom } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import { tryPath } from '../request/address.js'
import type { NavigateOptions, RouteRequest, Target } from '../request/request.js'
import { enclosing } from '../request/route.js'
import { filtersFor } from '../routing/filters.js'
import type { Routes } from '../routing/routes.js'
import { fillTarget } from '../routing/target.js'
import type { Binding } from './binding.js'

function isGuarded(routes: Routes, { method, path }: RouteRequest): boolean {
  const winning = routes.find(method, path, true)[1].map(({ route }) => route)
  return (
    winning.flatMap(enclosing).some(({ before }) => before) ||
    filtersFor(routes, 'before', path, winning).length > 0
  )
}

/** Navigates, and has any blocker or guard wait for `flush`, which renders the state that was just set. */
export function navigateWhenReady(
  { engine }: Binding,
  to: Target,
  options: NavigateOptions | undefined,
  flush: () => Promise<unknown> | undefined,
): Promise<Outcome> {
  const ready = (request: RouteRequest): unknown =>
    (engine.blockers.all.size || isGuarded(engine.routes, request)) && flush()
  return navigate(engine, { ...options, to, ready }).outcome
}

/** Redirects for a component in the page of `request`, unless the user is already leaving that. */
export function redirectShown(
  { engine }: Binding,
  request: RouteRequest | undefined,
  to: Target,
  options: NavigateOptions,
): void {
  const scene = engine.stage.layer ?? engine.stage.page
  const target = tryPath(engine.settings, fillTarget(engine.routes, to, options))
  if (!scene) return void navigate(engine, { replace: true, ...options, to, trail: [] })
  // A layout that holds the redirect may well be around its destination too.
  if (target === scene.request.fullPath || request?.signal.aborted) return
  // The trail goes on, so that pages which redirect to each other are stopped.
  void redirectFrom(engine, scene.run, to, options, true)
}
