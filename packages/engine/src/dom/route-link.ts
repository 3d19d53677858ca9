import { fromHref } from '../app/address.js'
import { type Core, findRoute } from '../app/core.js'
import { navigate } from '../navigation/navigate.js'
import type { NavigateOptions } from '../navigation/request.js'
import { isFallback } from '../routing/route.js'
import { decode } from '../url/decode.js'
import { cut, isFragmentOf, pathOf } from '../url/split.js'
import { formAttribute } from './forms.js'
import { findClicked, hrefOf, isPlainClick } from './links.js'

/** Controls are listed so that one in a `data-route` row keeps its own click. */
const CLICKABLE =
  'a,area,[data-route],[data-route] :is(input,select,textarea,label,summary,form button)'

/** Whether a route other than the fallback matches. */
export function hasRoute(core: Core, method: string, fullPath: string): boolean {
  const winner = findRoute(core, method, pathOf(fullPath))
  return !!winner && !isFallback(winner.route)
}

/** The options that a plain link or form gives through its attributes. */
export function optionsOf(core: Core, element: Element): NavigateOptions {
  const read = (name: string): string | undefined => formAttribute(element, name) ?? undefined
  const isSet = (name: string): boolean => (read(name) ?? 'false') !== 'false'
  const json = read('data-state')
  let state: unknown
  try {
    state = json && JSON.parse(json)
  } catch {
    core.app.logger.warn(`Ignoring data-state, which is not JSON: ${json}`)
  }
  return {
    replace: isSet('data-replace'),
    silent: isSet('data-silent'),
    title: read('title'),
    state,
  }
}

/** Whether the browser would follow `href` by scrolling, and should be left to. */
export function isLeftToScroll({ settings: { history } }: Core, href: string): boolean {
  const url = new URL(href, document.baseURI).href
  if (!isFragmentOf(url, location.href)) return false
  // Where the fragment holds the route, the browser would lose the page by scrolling within it.
  return !(
    history.fromHref &&
    (history.fromHref(href) || document.getElementById(decode(cut(url, '#')[1])))
  )
}

/** Routes a click on a plain link or a `data-route` element, if it is the app's. */
export function routeClick(core: Core, event: MouseEvent): void {
  const { linkSelector, handleRouteNotFound } = core.settings
  const element = findClicked(event, CLICKABLE)
  if (event.defaultPrevented || !element || !isPlainClick(event, element)) return

  let to = element.getAttribute('data-route') ?? undefined
  if (to === undefined) {
    const href = hrefOf(element)
    if (href === null || !(linkSelector === 'a' || element.matches(linkSelector))) return
    to = fromHref(core, href)
    if (!to || to.startsWith('//') || isLeftToScroll(core, href)) return
    if (!(handleRouteNotFound || element.matches('[data-silent]') || hasRoute(core, 'get', to)))
      return
  }
  event.preventDefault()
  navigate(core, { ...optionsOf(core, element), to })
}
