const PERMANENT = '[id][data-permanent]'

/** `moveBefore` also keeps a frame, an animation and the focus. A player survives either way. */
function move(element: Element, parent: ParentNode, before: Node | null): void {
  if (parent.moveBefore) parent.moveBefore(element, before)
  else parent.insertBefore(element, before)
}

/**
 * Takes the permanent elements that both pages have out of the region, and their doubles out of the
 * new one. Gives the function that puts them in their new places, once those are on the page.
 */
export function setAside(region: Element, next: Element): () => void {
  const live = new Map(Array.from(region.querySelectorAll(PERMANENT), (one) => [one.id, one]))
  const places = new Map<Element, Comment>()
  for (const double of live.size ? next.querySelectorAll(PERMANENT) : []) {
    const element = live.get(double.id)
    // One that is within another goes along with it.
    if (!element || places.has(element) || !next.contains(double)) continue
    places.set(element, new Comment())
    double.replaceWith(places.get(element)!)
    move(element, document.documentElement, null)
  }
  return () => {
    for (const [element, place] of places) {
      if (place.isConnected) move(element, place.parentNode!, place)
      else element.remove()
      place.remove()
    }
  }
}
