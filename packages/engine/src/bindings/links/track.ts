import { prefetch } from '../../data/prefetch.js'
import { isPlainClick } from '../../dom/links.js'
import { navigate, trans } from '../../navigation/navigate.js'
import type { Snapshot } from '../../navigation/store.js'
import { isSameKey } from '../../navigation/reuse.js'
import type { DefinedTarget } from '../../patterns/register.js'
import { queryOf, toHref, tryPath } from '../../request/address.js'
import type { NavigateOptions, RouteRequest, Target } from '../../request/request.js'
import type { Settings } from '../../request/settings.js'
import { fillTarget } from '../../routing/target.js'
import { isFragmentOf, pathOf, withoutHash } from '../../url/split.js'
import type { Binding } from '../types.js'
import { pageRequest } from '../binding.js'
import { keyOf, pageKeyOf, watchKey } from './listeners.js'

/** Where a link or form leads. */
export interface Destination {
  /** Missing for a script, which must never run, and for a name that no route has yet. */
  href: string | undefined
  /** The path within the app, unless it leads elsewhere. */
  fullPath?: string | undefined
  /** The same for every spelling of the path. It ends with a slash. */
  key?: string
}

/** How a link stands to the page, and to the navigation under way. */
export interface LinkState extends Destination {
  isCurrent: boolean
  isActive: boolean
  isPending: boolean
}

/** Follows one link. */
export interface LinkTracker {
  /** Its `href` never changes. */
  isFixed: boolean
  /** Gives the same object until the link has to change. */
  read(snapshot: Snapshot): LinkState
  /** Calls back when that may have happened. */
  subscribe(listener: () => void): () => void
}

function resolve(settings: Settings, to: string): Destination {
  const fullPath = tryPath(settings, to)
  if (fullPath) {
    return { href: toHref(settings, fullPath), fullPath, key: keyOf(settings, pathOf(fullPath)) }
  }
  // The URL parser skips spaces and control characters, as does this.
  return { href: /^javascript:/i.test(to.replace(/[\0- ]/g, '')) ? undefined : to }
}

/** What a link says of its target. */
export interface LinkOptions extends NavigateOptions {
  layer?: boolean | undefined
  matchQuery?: boolean | undefined
}

/** A link to a layer leads to the page of its URL, if there is no such layer. */
function methodOf({ core }: Binding, fullPath: string, layer: boolean | undefined): string {
  return layer && core.routes.find('state', pathOf(fullPath))[0] ? 'state' : 'get'
}

/** Whether the page's query has the link's values, and lacks the keys that the link leaves empty. */
function hasQueryOf(
  settings: Settings,
  page: RouteRequest,
  to: Target,
  fullPath: string,
  given: unknown,
): boolean {
  const own = queryOf(settings, fullPath)
  return (
    (to as DefinedTarget).hasQuery?.(page.query, own, given) ??
    Object.keys({ ...(given as object), ...own }).every((key) =>
      isSameKey(own[key], page.query[key]),
    )
  )
}

/** Throws if a param is missing. */
export function trackLink(binding: Binding, to: Target, options: LinkOptions): LinkTracker {
  const { routes, settings } = binding.core
  // A link may render ahead of the route that it names.
  const fill = (page?: RouteRequest): string | undefined =>
    typeof to === 'object' && to?.name && !routes.named(to.name)
      ? undefined
      : fillTarget(binding.core, to, options, page)
  // A query that is a function follows the page, as a relative target does.
  const filled = typeof options.query === 'function' ? undefined : fill()
  const fixed = filled?.startsWith('/') ? resolve(settings, filled) : undefined
  let state: LinkState | undefined

  function locate(page: RouteRequest): Destination {
    const target = filled ?? fill(page)
    return target === undefined ? { href: undefined } : resolve(settings, target)
  }

  return {
    isFixed: !!fixed,
    subscribe: (listener) => watchKey(binding, fixed?.key, listener),
    read(snapshot) {
      const page = pageRequest(binding, snapshot)
      const { href, key, fullPath } = fixed ?? locate(page)
      const { pending } = snapshot
      const pageKey = pageKeyOf(binding, snapshot)
      const isActive = !!key && pageKey.startsWith(key)
      const isCurrent =
        pageKey === key &&
        (!options.matchQuery || hasQueryOf(settings, page, to, fullPath!, options.query))
      const isPending =
        !!pending &&
        !!fullPath &&
        withoutHash(pending.fullPath) === withoutHash(fullPath) &&
        pending.method === methodOf(binding, fullPath, options.layer)
      const isSame =
        state?.isActive === isActive &&
        state.isCurrent === isCurrent &&
        state.isPending === isPending &&
        state.href === href
      if (!isSame) state = { href, fullPath, isActive, isCurrent, isPending }
      return state!
    },
  }
}

/** Follows a click on a link, unless that is for the browser to do. */
export function followLink(
  binding: Binding,
  event: MouseEvent,
  link: HTMLAnchorElement,
  to: Target,
  options: LinkOptions,
): void {
  const { core } = binding
  const { replace, push, force, state, scroll, focus } = options
  // The browser can follow a fragment only for a history that is its own, and with no options.
  const hasOptions =
    replace || push || force || state !== undefined || scroll === false || focus === false
  const { history } = core.settings
  const isFragment =
    !hasOptions &&
    history.outlivesDocument &&
    !history.fromHref &&
    isFragmentOf(link.href, link.ownerDocument.URL)
  if (event.defaultPrevented || !isPlainClick(event, link) || isFragment) return
  event.preventDefault()
  if (typeof to === 'string' && methodOf(binding, to, options.layer) === 'state') {
    void trans(core, to, state, { replace, force, address: true })
  } else navigate(core, { ...options, to })
}

/** Loads a link's page or layer ahead of time, unless the user is there or on their way. */
export function prefetchLink(binding: Binding, fullPath: string, layer: boolean | undefined): void {
  const method = methodOf(binding, fullPath, layer)
  const { request, layer: over, pending } = binding.core.store.snapshot
  const isThere = [request, over, pending].some(
    (other) => other?.fullPath === fullPath && other.method === method,
  )
  if (!isThere) void prefetch(binding.core, fullPath, method)
}
