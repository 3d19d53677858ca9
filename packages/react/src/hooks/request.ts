import type { RouteRequest } from '@miles-router/engine'
import { pageRequest } from '@miles-router/engine/bindings'
import { createContext, useContext, useState } from 'react'
import { HandleContext, RouteContext, type RouteView, useRouter } from '../context.js'
import { useLagging, useStore } from './internal.js'

const NoContext = /* @__PURE__ */ createContext<RouteView | undefined>(undefined)

/** Equal values, or arrays or plain objects of them, as a selector makes anew on each call. */
function isSame(a: unknown, b: unknown): boolean {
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

type Selector = (request: RouteRequest) => unknown

/** Gives a function that keeps to one request for as long as what is selected from it is the same. */
function createSteady(): (request: RouteRequest, selector: Selector) => RouteRequest {
  let seen: RouteRequest | undefined
  return (request, selector) =>
    seen && isSame(selector(seen), selector(request)) ? seen : (seen = request)
}

/** The enclosing route's request or, outside routes, the current one. */
export function useRequest(): RouteRequest
/** A part of the request. The component renders only when that part changes. */
export function useRequest<Selected>(selector: (request: RouteRequest) => Selected): Selected
export function useRequest(selector?: (request: RouteRequest) => unknown): unknown {
  const { binding } = useRouter('useRequest()')
  // The route's context changes with every request, which a selector is there to avoid.
  const own = useContext(selector ? NoContext : RouteContext)?.match.request
  const handle = useContext(HandleContext)
  const [steady] = useState(createSteady)

  const live = useStore(binding, (snapshot) => {
    if (own) return undefined
    const { layer, matches } = snapshot
    // A page that is leaving is no longer among the matches.
    const request = handle
      ? (matches.find(({ route }) => route === handle.current.route) ?? handle.current).request
      : (layer ?? pageRequest(binding, snapshot))
    return selector ? steady(request, selector) : request
  })
  // Inside a route it changes in the same render as the route does.
  const deferred = useLagging(handle && live)
  const request = (own ?? deferred ?? live)!
  return selector ? selector(request) : request
}
