import { trusted } from '../support/trusted.js'

/** Shadows a method of one object, and gives the function that undoes it. */
function shadow<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  method: (own: (...args: unknown[]) => unknown, ...args: never[]) => unknown,
): () => void {
  const own = target[name] as (...args: unknown[]) => unknown
  const wasOwn = Object.hasOwn(target, name)
  let isOn = true
  const stand = (...args: never[]): unknown =>
    isOn ? method(own.bind(target), ...args) : own.apply(target, args)
  Object.assign(target, { [name]: stand })
  return () => {
    isOn = false
    // A script may have wrapped it in turn.
    if (target[name] !== stand) return
    if (wasOwn) Object.assign(target, { [name]: own })
    else delete target[name]
  }
}

/** Writing to a document that has loaded would erase it. */
function writeInPlace(_: unknown, ...parts: string[]): void {
  const range = document.createRange()
  range.selectNode(document.body)
  document.currentScript?.before(
    range.createContextualFragment(trusted('createHTML', parts.join(''))),
  )
}

/**
 * Lets a page's scripts act as they do in a document that is loading. Gives the function that ends
 * that, and that tells those scripts alone of `DOMContentLoaded` and `load` if the page `isLoaded`.
 */
export function actAsLoading(): (isLoaded: boolean) => void {
  const waiting: [EventTarget, string, EventListenerOrEventListenerObject][] = []
  const hold = (target: EventTarget): (() => void) =>
    shadow(
      target,
      'addEventListener',
      (add, type: string, listener: EventListener, options: unknown) => {
        const isOver = type === 'DOMContentLoaded' || (type === 'load' && target === window)
        if (isOver && listener) waiting.push([target, type, listener])
        else add(type, listener, options)
      },
    )
  const undos = [
    hold(document),
    hold(window),
    shadow(document, 'write', writeInPlace),
    shadow(document, 'writeln', writeInPlace),
    // An element that an earlier visit has defined stays so.
    shadow(customElements, 'define', (define, name: string, ...rest: unknown[]) =>
      customElements.get(name) ? undefined : define(name, ...rest),
    ),
  ]

  return (isLoaded) => {
    for (const undo of undos) undo()
    if (!isLoaded) return
    for (const due of ['DOMContentLoaded', 'load']) {
      for (const [target, type, listener] of waiting) if (type === due) call(target, type, listener)
    }
  }
}

/** Calls one listener as an event would. */
export function call(
  target: EventTarget,
  type: string,
  listener: EventListenerOrEventListenerObject,
): void {
  const event = Object.defineProperties(new Event(type), {
    target: { value: document },
    currentTarget: { value: target },
  })
  try {
    if ('handleEvent' in listener) listener.handleEvent(event)
    else listener.call(target, event)
  } catch (error) {
    reportError(error)
  }
}
