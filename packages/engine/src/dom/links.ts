import { formMatches } from './forms.js'

/** The nearest element around a click that matches `selector`, through open shadow roots too. */
export function findClicked(event: Event, selector: string): Element | undefined {
  // Any of the nodes may be a form.
  return (event.composedPath() as Element[]).find(
    (node) => node instanceof Element && formMatches(node, selector),
  )
}

/** A link's target as written. SVG may spell the attribute the old way. */
export function hrefOf(link: Element): string | null {
  return link.getAttribute('href') ?? link.getAttribute('xlink:href')
}

/** Whether a `target` attribute, or that of `<base>` in its absence, names this window. */
export function targetsThisWindow(target: string | null): boolean {
  const name = target ?? document.querySelector('base[target]')?.getAttribute('target')
  return (
    !name ||
    name === window.name ||
    /^_self$/i.test(name) ||
    (/^_(top|parent)$/i.test(name) && window.parent === window)
  )
}

/** Whether the browser would answer this click by following `link` in this window. */
export function isPlainClick(event: MouseEvent, link: Element): boolean {
  return (
    !(event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) &&
    !link.matches('[download],[rel~=external i],[data-native]') &&
    !(link as HTMLElement).isContentEditable &&
    targetsThisWindow(link.getAttribute('target'))
  )
}
