/** jQuery's wrapper of an event. One that jQuery has triggered wraps none. */
export type JQueryEvent = Event & { originalEvent?: Event; isPropagationStopped(): boolean }

/** The little of jQuery that is used, all of which it has had since 1.4.2. */
interface JQuery {
  (ready: () => void): unknown
  (target: EventTarget): Record<'bind' | 'unbind', (types: string, listener: unknown) => void> &
    Record<
      'delegate' | 'undelegate',
      (selector: string, type: string, listener: unknown) => void
    > & {
      is(selector: string): boolean
    }
  fn?: { jquery?: string }
}

/** The globals of other scripts that a Davis page may have loaded. */
export const page = globalThis as {
  jQuery?: unknown
  Zepto?: unknown
  _gaq?: { push(command: unknown[]): void }
  mpq?: { track_pageview(): void }
}

/** Zepto does not count: what it triggers are real events. */
export function findJQuery(library: unknown): JQuery | undefined {
  const found = (library ?? page.jQuery) as JQuery | undefined
  return found?.fn?.jquery ? found : undefined
}

/** Calls `run` when the DOM is ready. Called from a ready callback, it lets that one finish first. */
export function whenReady(library: unknown, run: () => void): void {
  const jQuery = findJQuery(library)
  if (jQuery) jQuery(run)
  else if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', run)
  else if (window.event?.type === 'DOMContentLoaded') queueMicrotask(run)
  else run()
}

/** Hears the events that jQuery makes up and the DOM never sees. Returns a function to stop. */
export function listenToTriggered(
  library: unknown,
  target: EventTarget,
  types: string,
  listener: (event: Event) => void,
): () => void {
  const wrapped = findJQuery(library)?.(target)
  const onEvent = (event: JQueryEvent): void => {
    if (!event.originalEvent) listener(event)
  }
  wrapped?.bind(types, onEvent)
  return () => wrapped?.unbind(types, onEvent)
}

/** The whole URL that `target` stands for, if it is on this site. */
export function resolveHere(target: string): string | undefined {
  const link = document.createElement('a')
  link.href = target
  return link.protocol === location.protocol && link.host === location.host ? link.href : undefined
}
