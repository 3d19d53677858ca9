import type { ComponentType, ReactElement } from 'react'
import { useState } from '../../react.js'
import type { HydrationState } from '../data/hydration.js'
import { createMemoryRouter } from '../data/router.js'
import type { MemoryOptions } from '../history/histories.js'
import type { RouterContextProvider } from '../model/context.js'
import type { RouteObject, Unchecked } from '../model/types.js'
import { useActionData, useLoaderData, useMatches, useRouteError } from './data-hooks.js'
import { useParams } from './hooks.js'
import { RouterProvider } from './provider.js'

type Slot = 'Component' | 'ErrorBoundary' | 'HydrateFallback'

/** A route of a stub. Its components also get its params and data as props. */
export interface StubRouteObject
  extends
    Omit<RouteObject, Slot | 'children'>,
    Partial<Record<Slot, ComponentType<Unchecked> | null | undefined>> {
  children?: StubRouteObject[] | undefined
  /** Of use only in framework mode. */
  meta?: unknown
  /** Of use only in framework mode. */
  links?: unknown
}

/** The props of the component that `createRoutesStub` gives. */
export interface RoutesTestStubProps extends MemoryOptions {
  hydrationData?: HydrationState | undefined
  /** Flags of earlier versions, whose behaviour is now the only one. */
  future?: object | undefined
}

function withProps(
  Inner: ComponentType<Unchecked> | null | undefined,
  useOwnProps?: () => object,
): ComponentType | undefined {
  if (!Inner) return undefined
  return function WithRouteProps() {
    const props = { params: useParams(), loaderData: useLoaderData(), actionData: useActionData() }
    return <Inner {...props} {...useOwnProps?.()} />
  }
}

const useMatchesProp = (): object => ({ matches: useMatches() })
const useErrorProp = (): object => ({ error: useRouteError() })

function toRoutes(routes: StubRouteObject[]): RouteObject[] {
  return routes.map(({ Component, ErrorBoundary, HydrateFallback, children, ...route }) => ({
    ...route,
    Component: withProps(Component, useMatchesProp),
    ErrorBoundary: withProps(ErrorBoundary, useErrorProp),
    HydrateFallback: withProps(HydrateFallback),
    children: children && toRoutes(children),
  }))
}

/** For tests: gives a component that shows these routes in a memory router. `context` is the loaders'. */
export function createRoutesStub(
  routes: StubRouteObject[],
  context?: object,
): (props: RoutesTestStubProps) => ReactElement {
  const getContext = context && (() => context as RouterContextProvider)
  return function RoutesStub({ initialEntries, initialIndex, hydrationData }) {
    const [router] = useState(() =>
      createMemoryRouter(toRoutes(routes), {
        initialEntries,
        initialIndex,
        hydrationData,
        getContext,
      }),
    )
    return <RouterProvider router={router} />
  }
}
