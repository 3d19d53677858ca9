import { formMatches } from './forms.js'

/** Not `instanceof`, which an element of another window fails. A form's field can shadow `nodeType`. */
const isElement = (node: EventTarget): node is Element => 'getAttribute' in node

/** The nearest element around a click that matches `selector`, through open shadow roots too. */
export function findClicked(event: Event, selector: string): Element | undefined {
  // Any of the nodes may be a form.
  return event
    .composedPath()
    .find((node): node is Element => isElement(node) && formMatches(node, selector))
}

/** A link's target as written. SVG may spell the attribute the old way. */
export function hrefOf(link: Element): string | null {
  return link.getAttribute('href') ?? link.getAttribute('xlink:href')
}

/** Where a `data-route` element leads, from the app's root. `data-route="href"` says to use its `href`. */
export function dataRouteOf(element: Element): string | undefined {
  const to = element.getAttribute('data-route')
  const isMark = (to === 'href' || to === '') && hrefOf(element) !== null
  return to === null || isMark ? undefined : to
}

/** Whether a `target` attribute, or that of `<base>` in its absence, names the window `view`. */
export function targetsThisWindow(target: string | null, view: Window = window): boolean {
  const name = target ?? view.document.querySelector('base[target]')?.getAttribute('target')
  return (
    !name ||
    name === view.name ||
    /^_self$/i.test(name) ||
    (/^_(top|parent)$/i.test(name) && view.parent === view)
  )
}

/** Whether the browser would answer this click by following `link` in its own window. */
export function isPlainClick(event: MouseEvent, link: Element): boolean {
  return (
    !(event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) &&
    !link.matches('[download],[rel~=external i],[data-native]') &&
    !(link as HTMLElement).isContentEditable &&
    targetsThisWindow(link.getAttribute('target'), link.ownerDocument.defaultView ?? undefined)
  )
}
