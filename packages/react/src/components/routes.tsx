import type { ReactNode } from 'react'
import { Fragment, useContext, useMemo } from '../react.js'
import { OutletContext, RouteContext } from '../context.js'
import { outletOf } from '../routes/outlet.js'
import { useGroup } from '../routes/use-group.js'
import type { PlacedProps } from '../props/definition-types.js'
import type { RouteList, RouteProps } from '../props/route.js'
import type { DefinedTarget } from '../props/target.js'

/** The props of `Routes`. */
export interface RoutesProps {
  /** `Route` elements, in any fragments, arrays and conditionals. */
  children?: ReactNode
  /** Routes as objects. They come after the children. */
  routes?: RouteList | undefined
  /** Shown while there is no page yet. */
  fallback?: ReactNode
}

/** Shows the most specific of its routes that matches. */
export function Routes({ children, routes, fallback }: RoutesProps): ReactNode {
  // The children keep their places, and so their state, when `routes` comes or goes.
  const all = useMemo(
    () =>
      routes
        ? [children, <Fragment key="routes">{routes as ReactNode}</Fragment>].flat()
        : children,
    [children, routes],
  )
  return useGroup(all, Route, false, fallback)
}

/** Declares a route, or places a definition. Outside `Routes`, it shows whenever it matches. */
export function Route<
  const Path extends string | RegExp,
  Of extends DefinedTarget | undefined = undefined,
>(
  props: {
    /** The definition to place. The other props add to it. */
    of?: Of
  } & ([Of] extends [DefinedTarget] ? PlacedProps<NoInfer<Of>> : RouteProps<Path>),
): ReactNode
export function Route(props: object): ReactNode {
  const self = useMemo(() => <Route {...props} />, [props])
  return useGroup(self, Route, true)
}

/** The props of `Outlet`. */
export interface OutletProps {
  /** What `useOutletContext` gives in the child. */
  context?: unknown
}

/** Shows the enclosing route's matching child, and then any state route that is open within it. */
export function Outlet({ context }: OutletProps): ReactNode {
  const view = useContext(RouteContext)
  return <OutletContext.Provider value={context}>{view && outletOf(view)}</OutletContext.Provider>
}
