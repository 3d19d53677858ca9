import type { Snapshot } from '@miles-router/engine'
import { useContext, useState } from '../react.js'
import { HandleContext, LeftContext, type Router, type RouteContextValue } from '../context.js'
import { useLagging, useStore } from './internal.js'

/** Equal values, or arrays or plain objects of them, as a selector makes anew on each call. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)
  return (
    isPlain(a) &&
    isPlain(b) &&
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => key in b && Object.is(a[key], b[key]))
  )
}

type Compare<Value> = (a: Value, b: Value) => boolean

/** Gives a function that keeps to one value for as long as the next are equal to it. */
function createSteady<Value>(): (value: Value, isEqual: Compare<Value>) => Value {
  let seen: [Value] | undefined
  return (value, isEqual) => (seen && isEqual(seen[0], value) ? seen : (seen = [value]))[0]
}

/**
 * A value that causes a render only when it changes. A route's context would do so on every request.
 * Inside a route it changes in the same render as the route does, and in a page that has been left
 * it is read from that page's last `view`, with no snapshot.
 */
export function useSelected<Value>(
  { binding }: Router,
  select: (snapshot: Snapshot | undefined, view: RouteContextValue | undefined) => Value,
  isEqual: Compare<Value>,
): Value {
  const handle = useContext(HandleContext)
  const isLeft = useContext(LeftContext)
  const [steady] = useState(createSteady<Value>)
  const live = useStore(binding, (snapshot) =>
    steady(select(isLeft ? undefined : snapshot, handle?.current), isEqual),
  )
  const lagging = useLagging(handle && live)
  return handle ? (lagging as Value) : live
}
