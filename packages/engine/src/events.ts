type Listener = (...args: never[]) => unknown

/** Named events, whose listeners get `Owner` as `this`. */
export interface Events<Owner> {
  bind: (name: string, listener: Listener) => Owner
  unbind: (name: string, listener?: Listener) => Owner
  trigger: (name: string, ...args: unknown[]) => Owner
  /** Like `trigger`, but gives what the listeners returned. */
  collect: (name: string, ...args: unknown[]) => unknown[]
}

/** Makes the events of `owner`. `protect` wraps each call, and so decides what a throw does. */
export function createEvents<Owner>(
  owner: Owner,
  protect: (call: () => unknown) => unknown = (call) => call(),
): Events<Owner> {
  // Lists are replaced, never changed, so a listener may bind and unbind while one is walked.
  const listeners = new Map<string, Listener[]>()
  const listenersOf = (name: string): Listener[] => listeners.get(name) ?? []
  const collect = (name: string, ...args: unknown[]): unknown[] =>
    listenersOf(name).map((listener) => protect(() => listener.apply(owner, args as never[])))

  return {
    collect,
    bind(name, listener) {
      listeners.set(name, [...listenersOf(name), listener])
      return owner
    },
    unbind(name, listener) {
      listeners.set(
        name,
        listenersOf(name).filter((other) => listener && other !== listener),
      )
      return owner
    },
    trigger(name, ...args) {
      collect(name, ...args)
      return owner
    },
  }
}
