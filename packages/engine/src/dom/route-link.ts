import { explain } from '../dev.js'
import { windowOf } from '../history/window.js'
import { navigate } from '../navigation/navigate.js'
import type { Core } from '../navigation/core.js'
import { fromHref } from '../request/address.js'
import { hasRoute, type Routes } from '../routing/routes.js'
import { decode } from '../url/decode.js'
import { cut, isFragmentOf } from '../url/split.js'
import { formAttribute } from './forms.js'
import type { FormOptions } from './route-form.js'
import { dataRouteOf, findClicked, hrefOf, isPlainClick } from './links.js'

/** Controls are listed so that one in a `data-route` row keeps its own click. */
const CLICKABLE =
  'a,area,[data-route],[data-route] :is(input,select,textarea,label,summary,form button)'

type Warn = (message: string) => void

/** The options that a plain link or form gives through its attributes. */
export function optionsOf(element: Element, warn: Warn): FormOptions {
  const read = (name: string): string | undefined => formAttribute(element, name) ?? undefined
  const isSet = (name: string): boolean => (read(name) ?? 'false') !== 'false'
  const json = read('data-state')
  let state: unknown
  try {
    state = json && JSON.parse(json)
  } catch {
    warn(explain('invalid data-state', json))
  }
  return {
    replace: isSet('data-replace'),
    silent: isSet('data-silent'),
    exclusive: isSet('data-exclusive'),
    title: read('title'),
    state,
  }
}

/** Whether the browser would follow `href` by scrolling, and should be left to. */
function isLeftToScroll(routes: Routes, href: string): boolean {
  const { history } = routes.settings
  const window = windowOf(history)!
  const url = new URL(href, window.document.baseURI).href
  if (!isFragmentOf(url, window.location.href)) return false
  if (!history.fromHref) return true
  // Where the fragment holds the route, the browser would lose the page by scrolling within it.
  // It gets only what people write for a script to handle, or for a route with no slash.
  const [, hash] = cut(url, '#')
  if (history.fromHref(href) || window.document.getElementById(decode(hash))) return false
  return !hash || (history.toHref!('/').endsWith('#/') && hasRoute(routes, 'get', `/${hash}`))
}

/** Routes a click on a plain link or a `data-route` element, if it is the app's. */
export function routeClick(core: Core, event: MouseEvent, warn: Warn): void {
  const { settings } = core
  const { linkSelector, handleRouteNotFound } = settings
  const element = findClicked(event, CLICKABLE)
  if (event.defaultPrevented || !element || !isPlainClick(event, element)) return

  let to = dataRouteOf(element)
  if (to === undefined) {
    const href = hrefOf(element)
    const isMarked = element.hasAttribute('data-route')
    if (href === null || !(isMarked || linkSelector === 'a' || element.matches(linkSelector)))
      return
    to = fromHref(settings, href)
    if (!to || to.startsWith('//') || isLeftToScroll(core.routes, href)) return
    const needsNoRoute = isMarked || handleRouteNotFound || element.matches('[data-silent]')
    if (!needsNoRoute && !hasRoute(core.routes, 'get', to) && !isWithinPage(core, to)) return
  }
  event.preventDefault()
  navigate(core, { ...optionsOf(element, warn), to })
}

/** Whether a target is a fragment of the page, which under a hash history only the app can follow. */
function isWithinPage({ settings, pages }: Pick<Core, 'settings' | 'pages'>, to: string): boolean {
  return !!settings.history.fromHref && isFragmentOf(to, pages.page?.request.fullPath ?? '')
}
