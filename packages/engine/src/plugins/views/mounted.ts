import { type Match, pattern, type RouteRequest } from '../../index.js'
import { bringIn, mayHaveShadowRoots, parseFragment } from '../support/markup.js'
import type { ReadyView, Rendered, ViewElement } from './types.js'

/** A view that is on the page. */
export interface Mounted {
  match: Match
  view: ReadyView
  nodes: ChildNode[]
}

const elementsOf = (nodes: Node[]): ViewElement[] =>
  nodes.filter((node) => node instanceof Element) as ViewElement[]

const isCustom = (element: Element): boolean => String(element.localName).includes('-')

const isClass = (view: ReadyView): view is CustomElementConstructor =>
  typeof view === 'function' && view.prototype instanceof HTMLElement

/** The elements among some nodes, or within them, that match `selector`. */
function select(nodes: Node[], selector: string): Element[] {
  return elementsOf(nodes).flatMap((element) => [
    ...(Element.prototype.matches.call(element, selector) ? [element] : []),
    ...(element.shadowRoot?.querySelectorAll(selector) ?? []),
    ...element.querySelectorAll(selector),
  ])
}

/** The request as one view sees it: a layout reads its own data. */
function requestFor({ request, route, data }: Match): RouteRequest {
  if (request.route === route) return request
  return Object.assign(Object.create(request) as RouteRequest, { data })
}

/** Calls a view, or makes its element or markup. */
export function render(view: ReadyView, match: Match): Rendered | Promise<Rendered> {
  if (typeof view === 'string') return document.createElement(view)
  if (isClass(view)) return new view()
  if (typeof view === 'function') return view(requestFor(match))
  const content = bringIn(parseFragment(view.html), mayHaveShadowRoots(view.html))
  // Its elements are given their request before they are on the page.
  customElements.upgrade(content)
  return content
}

/** At least one node, so that it can be told whether the view is still on the page. */
export function toNodes(rendered: Rendered): ChildNode[] {
  if (!(rendered instanceof Node)) return [new Text(String(rendered ?? ''))]
  if (!(rendered instanceof DocumentFragment)) return [rendered as ChildNode]
  return rendered.firstChild ? [...rendered.childNodes] : [new Text()]
}

/** Hands a view the request of its match. Params go into markup as text. */
export function update({ match, view, nodes }: Mounted): void {
  const request = requestFor(match)
  for (const element of elementsOf(nodes).filter(isCustom)) {
    // The request first, so that a setter of `params` can read it.
    Object.assign(element, { request, params: request.params })
  }
  if (typeof view !== 'object') return
  for (const slot of select(nodes, '[data-param]')) {
    const name = slot.getAttribute('data-param')!
    const values = Object.hasOwn(request.params, name) ? [request.params[name]].flat() : []
    slot.textContent = values.filter((value) => typeof value === 'string').join('/')
  }
}

/** The params that a scope's own pattern takes from the path. */
function ownParams({ route, request }: Match): string {
  return JSON.stringify(pattern(route.path).match(request.path, { partial: true }))
}

/** Whether a view's nodes can go on serving. What a function drew from other values cannot. */
export function canStay(old: Mounted, view: ReadyView, match: Match): boolean {
  const { route, request, data } = match
  if (old.match.route !== route || old.view !== view || !old.nodes[0]!.isConnected) return false
  const isDrawn = typeof view === 'function' && !isClass(view)
  if (request.route !== route) {
    return !isDrawn || (data === old.match.data && ownParams(match) === ownParams(old.match))
  }
  const isSameRequest = request.navigation === old.match.request.navigation
  if (isDrawn) return isSameRequest && data === old.match.data
  // Markup starts afresh on a new path, so that what was typed for one is not left for another.
  return typeof view !== 'object' || request.path === old.match.request.path
}

/** What a layout must finish before its outlet exists. */
export function readiness({ nodes }: Mounted): Promise<unknown> | undefined {
  const waits = elementsOf(nodes).flatMap((element) => element.updateComplete ?? [])
  return waits.length ? Promise.all(waits) : undefined
}

/** Where a layout's children go. A custom element with no outlet takes them into its slot. */
export function outletOf({ nodes, match }: Mounted): Element {
  const outlet = select(nodes, '[data-outlet]')[0] ?? elementsOf(nodes).find(isCustom)
  if (!outlet) throw new Error(`The view of the scope ${match.route.path} has no [data-outlet]`)
  return outlet
}

/** Marks views as leaving, and gives what their exits need waiting for, if anything. */
export function startExit(leaving: Mounted[], next: RouteRequest): Promise<unknown> | undefined {
  const exits = elementsOf(leaving.flatMap(({ nodes }) => nodes)).flatMap((element) => {
    const animations = (): Animation[] => element.getAnimations?.({ subtree: true }) ?? []
    const earlier = new Set(animations())
    element.toggleAttribute('data-leaving', true)
    const own = isCustom(element) ? element.leave?.(next) : undefined
    const started = animations().filter(
      (one) => !earlier.has(one) && one.effect?.getComputedTiming().endTime !== Infinity,
    )
    const endings: Promise<unknown>[] = started.map((one) => one.finished)
    return own ? [Promise.resolve(own), ...endings] : endings
  })
  return exits.length ? Promise.allSettled(exits) : undefined
}

export function unmount({ nodes }: Mounted): void {
  for (const node of nodes) node.parentNode?.removeChild(node)
  // A function may give the same element again.
  for (const element of elementsOf(nodes)) element.removeAttribute('data-leaving')
}
