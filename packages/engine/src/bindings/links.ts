import { fillTarget, findNamed, type Target, type TargetOptions, toHref } from '../app/address.js'
import type { Core } from '../app/core.js'
import { tryPath } from '../app/lookup.js'
import { isPlainClick } from '../dom/links.js'
import { isLeftToScroll } from '../dom/route-link.js'
import type { NavigateOptions } from '../navigation/request.js'
import type { Snapshot } from '../navigation/store.js'
import { fold } from '../patterns/segment.js'
import { decode } from '../url/decode.js'
import { pathOf, withoutHash } from '../url/split.js'
import { type Binding, pageRequest } from './binding.js'

/** Where a link or form leads. */
export interface Destination {
  /** Missing for a script, which must never run, and for a name that no route has yet. */
  href: string | undefined
  /** The path within the app, unless it leads elsewhere. */
  fullPath?: string
  /** The same for every spelling of the path. It ends with a slash. */
  key?: string
}

/** How a link stands to the page, and to the navigation under way. */
export interface LinkState extends Destination {
  isCurrent?: boolean
  isActive?: boolean
  isPending?: boolean
}

function keyOf({ settings }: Core, path: string): string {
  const keepSlash = (escaped: string): string => decodeURIComponent(escaped).replace('/', '%2f')
  return fold(decode(path, keepSlash), settings.caseSensitive).replace(/\/?$/, '/')
}

function resolve(core: Core, to: string): Destination {
  const fullPath = tryPath(core, to)
  if (fullPath)
    return { href: toHref(core, fullPath), fullPath, key: keyOf(core, pathOf(fullPath)) }
  // The URL parser skips spaces and control characters, as does this.
  return { href: /^javascript:/i.test(to.replace(/[\0- ]/g, '')) ? undefined : to }
}

/** Gives a function that tells where a target leads now. Throws if a param is missing. */
function createLocator(core: Core, to: Target, options: TargetOptions): () => Destination {
  // A link may render ahead of the route that it names.
  if (typeof to === 'object' && to?.name && !findNamed(core, to.name)) {
    let locate: (() => Destination) | undefined
    return () => {
      if (findNamed(core, to.name)) locate ??= createLocator(core, to, options)
      return locate?.() ?? { href: undefined }
    }
  }
  const filled = fillTarget(core, to, options)
  const fixed = filled.startsWith('/') && resolve(core, filled)
  return () => fixed || resolve(core, filled)
}

// Every link compares itself with the page, so the page's key is worked out once.
const pageKeys = new WeakMap<object, string>()

/** Gives a function that reads a link's state: the same object until the link has to change. */
export function trackLink(
  binding: Binding,
  to: Target,
  options: TargetOptions,
): (snapshot: Snapshot) => LinkState {
  const { core } = binding
  const locate = createLocator(core, to, options)
  let state: LinkState | undefined

  return (snapshot) => {
    const target = locate()
    const { href, key, fullPath } = target
    const page = pageRequest(binding, snapshot)
    const { pending } = snapshot
    let pageKey = pageKeys.get(page)
    if (!pageKey) pageKeys.set(page, (pageKey = keyOf(core, page.path)))
    const isActive = !!key && pageKey.startsWith(key)
    const isCurrent = pageKey === key
    const isPending =
      pending?.method === 'get' && withoutHash(pending.fullPath) === withoutHash(fullPath ?? '')
    const isSame =
      state?.isActive === isActive &&
      state.isCurrent === isCurrent &&
      state.isPending === isPending &&
      state.href === href
    return isSame ? state! : (state = { ...target, isActive, isCurrent, isPending })
  }
}

/** Whether a click on a link of the app is for the app to follow, and not for the browser. */
export function isAppClick(
  core: Core,
  event: MouseEvent,
  link: HTMLAnchorElement,
  { replace, push, force, state, scroll, focus }: NavigateOptions,
): boolean {
  // The browser can follow a fragment only for a history that is its own, and with no options.
  const hasOptions =
    replace || push || force || state !== undefined || scroll === false || focus === false
  const isFragment =
    !hasOptions && core.settings.history.outlivesDocument && isLeftToScroll(core, link.href)
  return !event.defaultPrevented && isPlainClick(event, link) && !isFragment
}
