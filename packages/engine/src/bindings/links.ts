import { isPlainClick } from '../dom/links.js'
import { isLeftToScroll } from '../dom/route-link.js'
import type { Snapshot } from '../navigation/store.js'
import { toHref, tryPath } from '../request/address.js'
import type { NavigateOptions, Target, TargetOptions } from '../request/request.js'
import type { Settings } from '../request/settings.js'
import { fillTarget } from '../routing/target.js'
import { pathOf, withoutHash } from '../url/split.js'
import type { Binding } from './binding.js'
import { keyOf, pageKeyOf, watchKey } from './link-keys.js'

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

/** Throws if a param is missing. */
export function trackLink(
  binding: Binding,
  to: Target,
  options: TargetOptions,
  layer = false,
): LinkTracker {
  const { routes, settings } = binding.engine
  // A link may render ahead of the route that it names.
  const fill = (): string | undefined =>
    typeof to === 'object' && to?.name && !routes.named(to.name)
      ? undefined
      : fillTarget(routes, to, options)
  let filled = fill()
  const fixed = filled?.startsWith('/') ? resolve(settings, filled) : undefined
  let state: LinkState | undefined

  function locate(): Destination {
    filled ??= fill()
    return filled === undefined ? { href: undefined } : resolve(settings, filled)
  }

  return {
    subscribe: (listener) => watchKey(binding, fixed?.key, listener),
    read(snapshot) {
      const { href, key, fullPath } = fixed ?? locate()
      const { pending } = snapshot
      const pageKey = pageKeyOf(binding, snapshot)
      const isActive = !!key && pageKey.startsWith(key)
      const isCurrent = pageKey === key
      const isPending =
        !!pending &&
        !!fullPath &&
        withoutHash(pending.fullPath) === withoutHash(fullPath) &&
        pending.method === (layer && binding.app.match('state', fullPath) ? 'state' : 'get')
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

/** Whether a click on a link of the app is for the app to follow, and not for the browser. */
export function isAppClick(
  { engine: { routes, settings } }: Binding,
  event: MouseEvent,
  link: HTMLAnchorElement,
  { replace, push, force, state, scroll, focus }: NavigateOptions,
): boolean {
  // The browser can follow a fragment only for a history that is its own, and with no options.
  const hasOptions =
    replace || push || force || state !== undefined || scroll === false || focus === false
  const isFragment =
    !hasOptions && settings.history.outlivesDocument && isLeftToScroll(routes, link.href)
  return !event.defaultPrevented && isPlainClick(event, link) && !isFragment
}
