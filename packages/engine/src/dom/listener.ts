/** What to do with the page's clicks and submits. */
export interface DomHandlers {
  click(event: MouseEvent): void
  submit(event: SubmitEvent): void
}

// Registered, so that a classic script and a bundle on one page see each other's marks.
export const CLAIMED = Symbol.for('miles.claimed')

/** Marks an event as decided by a component, so that no page-wide listener routes it. */
export function claimEvent(event: Event): void {
  Object.assign(event, { [CLAIMED]: true })
}

/** Hears the page's unclaimed clicks and submits, and returns a function that stops it. */
export function listenToPage(handlers: DomHandlers, on: EventTarget = window): () => void {
  const types = ['click', 'submit'] as const
  const listener = (event: Event): void => {
    if (!(CLAIMED in event)) handlers[event.type as 'click'](event as MouseEvent)
  }
  // The window is last to hear an event, so the page's own listeners can still prevent it.
  for (const type of types) on.addEventListener(type, listener)
  return () => {
    for (const type of types) on.removeEventListener(type, listener)
  }
}
