// `load` gives the data of the route that wins, which for a definition's URL may be its index route.
import type { Load, Navigation, Outcome, RouteRequest } from '@miles-router/engine'
import type { Definition } from '../props/definition.js'
import type { RouteProps } from '../props/route.js'
import type { Values } from '../query/standard-schema.js'
import { andThen } from './guard.js'

const loaded = /* @__PURE__ */ new WeakMap<Navigation, Map<Definition, unknown>>()

/** A loader that keeps what it gives during a `load`. */
export function recording(definition: Definition, loader: NonNullable<RouteProps['loader']>): Load {
  const record =
    (call: (request: RouteRequest) => unknown, name?: string) => (request: RouteRequest) => {
      if (!request.isLoad) return call(request)
      const { navigation } = request
      if (!loaded.has(navigation)) loaded.set(navigation, new Map())
      const all = loaded.get(navigation)!
      return andThen(call(request), (data) => {
        all.set(definition, name ? { ...(all.get(definition) as Values), [name]: data } : data)
        return data
      })
    }
  if (typeof loader === 'function') return record(loader)
  return Object.fromEntries(Object.entries(loader).map(([name, one]) => [name, record(one, name)]))
}

export function dataOf(definition: Definition, { request, result }: Outcome): unknown {
  const all = loaded.get(request.navigation)
  return all?.has(definition) ? all.get(definition) : result
}
