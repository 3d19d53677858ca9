import { formMatches } from '../dom/forms.js'
import { findClicked } from '../dom/links.js'
import { listenToPage } from '../dom/listener.js'
import { readForm, readLink } from './elements.js'
import { Davis } from './namespace.js'
import { listenToTriggered } from './page.js'
import type { DavisListener, DavisSettings } from './types/app.js'
import type { DavisRequest, DavisRequestOptions } from './types/request.js'

// Every app hears a request through `Davis.location`, so only the first to see an event makes one.
const routed = new WeakSet<Event>()

function route(event: Event, options: DavisRequestOptions | undefined): void {
  if (!options || routed.has(event)) return
  routed.add(event)
  let request: DavisRequest
  try {
    request = new Davis.Request(options)
  } catch (refusal) {
    event.preventDefault()
    throw refusal
  }
  // In this order, a handler that throws leaves the link or form to the server.
  Davis.location.assign(request)
  event.preventDefault()
}

function listen({ linkSelector, formSelector }: DavisSettings): (() => void)[] {
  const click = (event: Event, link: Element | null | undefined): void => {
    if (link) route(event, readLink(link, event as MouseEvent))
  }
  const submit = (event: Event): void => {
    const form = event.target
    if (form instanceof HTMLFormElement && formMatches(form, formSelector)) {
      route(event, readForm(form))
    }
  }
  return [
    // On the document, where a delegated handler that returns false does not hide the event.
    listenToPage(
      { submit, click: (event) => click(event, findClicked(event, linkSelector)) },
      document,
    ),
    listenToTriggered(Davis.$, document, 'submit', submit),
    listenToTriggered(Davis.$, document, 'click', (event) =>
      click(event, (event.target as Partial<Element>).closest?.(linkSelector)),
    ),
  ]
}

/** The mixin that turns clicks and submits into requests. */
export function listener(this: object): void {
  let removers: (() => void)[] = []
  const unlisten = (): void => removers.splice(0).forEach((remove) => remove())
  Object.assign(this, {
    unlisten,
    listen(this: { settings?: DavisSettings }) {
      unlisten()
      removers = listen({ ...Davis.App.prototype.settings, ...this.settings })
    },
  } satisfies DavisListener)
}
