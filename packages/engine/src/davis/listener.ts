import { formMatches } from '../dom/forms.js'
import { CLAIMED, listenToPage } from '../dom/listener.js'
import { readForm, readLink } from './elements.js'
import { Davis } from './namespace.js'
import { findJQuery, type JQueryEvent } from './page.js'
import type { DavisListener, DavisSettings } from './types/app.js'
import type { DavisRequest } from './types/request.js'

// Every app hears a request through `Davis.location`, so only the first to see an event makes one.
const routed = new WeakSet<Event>()

/** Makes a request of a click on a link or a submit of a form, unless it is the browser's. */
function route(event: Event, element: Element): void {
  const options =
    event.type === 'click'
      ? readLink(element, event as MouseEvent)
      : element instanceof HTMLFormElement && readForm(element)
  if (!options || routed.has(event)) return
  routed.add(event)
  let request: DavisRequest
  try {
    request = new Davis.Request(options)
  } catch (error) {
    event.preventDefault()
    throw error
  }
  // In this order, a handler that throws leaves the link or form to the server.
  Davis.location.assign(request)
  event.preventDefault()
}

function checkSelector(selector: string): void {
  try {
    document.querySelector(selector)
  } catch {
    throw new SyntaxError(`The selector ${selector} is not valid CSS, and the page has no jQuery`)
  }
}

function listen({ linkSelector, formSelector }: DavisSettings): (() => void)[] {
  const jQuery = findJQuery(Davis.$)
  const selectors: Record<string, string> = { click: linkSelector, submit: formSelector }

  // As one of jQuery's delegated handlers, Davis comes after those for what is inside the link.
  function onDelegated(this: Element, wrapper: JQueryEvent): void {
    const event = wrapper.originalEvent ?? wrapper
    if (CLAIMED in event) return
    route(event, this)
    // Stop jQuery's handlers further out, as the original does, and no native listener.
    if (routed.has(event)) wrapper.isPropagationStopped = () => true
  }

  // With jQuery this gets what that cannot see: a link in a shadow root, or a target that was removed.
  function onNative(event: Event): void {
    const selector = selectors[event.type]
    if (!selector || (jQuery && event.cancelBubble)) return
    const path = event.type === 'click' ? event.composedPath() : [event.target]
    const element = path.find(
      (node) =>
        node instanceof Element &&
        (jQuery ? jQuery(node).is(selector) : formMatches(node, selector)),
    )
    if (element) route(event, element as Element)
  }

  const used = Object.entries(selectors).filter(([, selector]) => selector)
  const removers = used.map(([type, selector]) => {
    if (jQuery) jQuery(document).delegate(selector, type, onDelegated)
    else checkSelector(selector)
    return () => jQuery?.(document).undelegate(selector, type, onDelegated)
  })
  return [...removers, listenToPage({ click: onNative, submit: onNative }, document)]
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
