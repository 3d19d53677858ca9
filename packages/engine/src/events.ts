/** For each event's name, its arguments. */
type EventMap = Record<string, unknown[]>
type Listener<Args extends unknown[]> = (...args: Args) => unknown

/** Named events, whose listeners get `Owner` as `this`. */
export interface Events<Owner = unknown, Args extends EventMap = EventMap> {
  bind: <Name extends keyof Args>(name: Name, listener: Listener<Args[Name]>) => Owner
  unbind: <Name extends keyof Args>(name: Name, listener?: Listener<Args[Name]>) => Owner
  trigger: <Name extends keyof Args>(name: Name, ...args: Args[Name]) => Owner
  /** Like `trigger`, but gives what the listeners returned. */
  collect: <Name extends keyof Args>(name: Name, ...args: Args[Name]) => unknown[]
}

/** Makes the events of `owner`. `protect` wraps each call, and so decides what a throw does. */
export function createEvents<Owner, Args extends EventMap = EventMap>(
  owner: Owner,
  protect: (call: () => unknown) => unknown = (call) => call(),
): Events<Owner, Args> {
  // Lists are replaced, never changed, so a listener may bind and unbind while one is walked.
  const listeners = new Map<keyof Args, Listener<never>[]>()
  const listenersOf = (name: keyof Args): Listener<never>[] => listeners.get(name) ?? []
  const collect = (name: keyof Args, ...args: unknown[]): unknown[] =>
    listenersOf(name).map((listener) => protect(() => listener.apply(owner, args as never)))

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
