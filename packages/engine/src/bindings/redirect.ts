import { fillTarget, type Target } from '../app/address.js'
import { tryPath } from '../app/lookup.js'
import { navigate, redirectFrom } from '../navigation/navigate.js'
import type { NavigateOptions, RouteRequest } from '../navigation/request.js'
import type { Binding } from './binding.js'

/** Redirects for a component in the page of `request`, unless the user is already leaving that. */
export function redirectShown(
  { core }: Binding,
  request: RouteRequest | undefined,
  to: Target,
  options: NavigateOptions,
): void {
  const shown = core.layer ?? core.page
  // A layout that holds the redirect may well be around its destination too.
  if (tryPath(core, fillTarget(core, to, options)) === shown?.request.fullPath && shown) return
  if (!shown) navigate(core, { replace: true, ...options, to, trail: [] })
  // The trail goes on, so that pages which redirect to each other are stopped.
  else if (!request?.signal.aborted) void redirectFrom(core, shown, to, options, true)
}
