// The navigations that components ask for.
import { transOf } from '../app/trans.js'
import type { App } from '../app/types.js'
import { block } from '../dom/block.js'
import type { Blocker } from '../navigation/blockers.js'
import { navigate, redirectFrom } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import { tryPath } from '../request/address.js'
import type { NavigateOptions, RouteRequest, Target } from '../request/request.js'
import { enclosing } from '../request/route.js'
import type { Routes } from '../routing/routes.js'
import { fillTarget } from '../routing/target.js'
import type { Binding } from './types.js'

function isGuarded(routes: Routes, { method, path }: RouteRequest): unknown {
  const winners = routes.find(method, path, true)[1].map(({ route }) => route)
  return (
    winners.flatMap(enclosing).some(({ before }) => before) ||
    routes.filtersFor?.('before', path, winners)[0]
  )
}

/** Navigates, and has any blocker or guard wait for `flush`, which renders the state that was just set. */
export function navigateWhenReady(
  { core }: Binding,
  to: Target,
  options: NavigateOptions | undefined,
  flush: () => unknown,
): Promise<Outcome> {
  const ready = (request: RouteRequest): unknown =>
    (core.blockers.size || isGuarded(core.routes, request)) && flush()
  return navigate(core, { ...options, to, ready }).outcome
}

/** Redirects for a component in the page of `request`, unless the user has already left that. */
export function redirectShown(
  { core }: Binding,
  request: RouteRequest | undefined,
  to: Target,
  options: NavigateOptions,
): void {
  const page = core.pages.layer ?? core.pages.page
  const target = tryPath(core.settings, fillTarget(core, to, options))
  if (!page) return void navigate(core, { replace: true, ...options, to, redirects: [] })
  // A layout that holds the redirect may well be around its destination too.
  if (target === page.request.fullPath || request?.signal.aborted) return
  // It counts towards the limit, so that pages which redirect to each other are stopped.
  void redirectFrom(core, page.run, to, options, true)
}

export const transFor = ({ core }: Binding): App['trans'] => transOf(core)

/** Adds a blocker, and returns its remover. */
export const addBlocker = ({ core }: Binding, ask: Blocker): (() => void) => block(core, ask)
