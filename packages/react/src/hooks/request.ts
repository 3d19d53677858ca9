import type { RouteRequest } from '@miles-router/engine'
import { pageRequest } from '@miles-router/engine/bindings'
import { createContext, useContext } from '../react.js'
import { RouteContext, type RouteContextValue, useRouter } from '../context.js'
import { isSame, useSelected } from './selected.js'

const NoContext = /* @__PURE__ */ createContext<RouteContextValue | undefined>(undefined)

/** The enclosing route's request or, outside routes, the current one. */
export function useRequest(): RouteRequest
/** A part of the request. The component renders only when that part changes. */
export function useRequest<Selected>(selector: (request: RouteRequest) => Selected): Selected
export function useRequest(selector?: (request: RouteRequest) => unknown): unknown {
  const router = useRouter('useRequest()')
  // The route's context changes with every request, which a selector is there to avoid.
  const own = useContext(selector ? NoContext : RouteContext)?.match.request
  const selected = useSelected(
    router,
    (snapshot, view) => {
      if (own) return undefined
      if (!view) return snapshot?.layer ?? pageRequest(router.binding, snapshot)
      // A page that is leaving is no longer among the matches.
      return (snapshot?.matches.find(({ route }) => route === view.match.route) ?? view.match)
        .request
    },
    (a, b) => a === b || (!!selector && !!a && !!b && isSame(selector(a), selector(b))),
  )
  const request = (own ?? selected)!
  return selector ? selector(request) : request
}
