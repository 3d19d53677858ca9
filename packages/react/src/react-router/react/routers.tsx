// The declarative routers. Routes are matched while rendering, so they need only a history.
import type { ReactElement, ReactNode } from 'react'
import { startTransition, useMemo, useState } from '../../react.js'
import { RouterContext } from '../../context.js'
import { useEarlyEffect } from '../../hooks/effects.js'
import {
  browserLocations,
  hashLocations,
  type LocationHistory,
  memoryLocations,
  type MemoryOptions,
} from '../history/histories.js'
import { createNavigator } from '../history/navigator.js'
import { encodePath, textOf, toUrl } from '../model/paths.js'
import type { History, Location, Navigator, Unchecked } from '../model/types.js'
import { Router } from './router.js'

/** The props of every declarative router. */
export interface CommonRouterProps {
  basename?: string | undefined
  children?: ReactNode
  /** `false` renders a navigation as an urgent update, and not as a transition. */
  useTransitions?: boolean | undefined
  /** Flags of earlier versions, whose behaviour is now the only one. */
  future?: Record<string, unknown> | undefined
}

/** The props of `BrowserRouter`. */
export interface BrowserRouterProps extends CommonRouterProps {
  window?: Window | undefined
}
/** The props of `HashRouter`. */
export type HashRouterProps = BrowserRouterProps
/** The props of `MemoryRouter`. */
export interface MemoryRouterProps extends CommonRouterProps, MemoryOptions {}

/** The props of `unstable_HistoryRouter`. */
export interface HistoryRouterProps extends CommonRouterProps {
  /** Such as one from the `history` package. */
  history: Navigator & {
    action: string
    location: Location
    listen(listener: (update: Unchecked) => void): () => void
  }
}

/** A router on a history that the app has made, and can also move from outside React. */
export function HistoryRouter(props: HistoryRouterProps): ReactElement {
  const { useTransitions } = props
  const history = props.history as History
  const [{ location, action }, setShown] = useState(() => ({
    location: history.location,
    action: history.action,
  }))

  useEarlyEffect(() => {
    // A child's layout effect, or other code, may have navigated since the render.
    const now = { location: history.location, action: history.action }
    setShown((shown) => (shown.location.key === now.location.key ? shown : now))
    return history.listen((update) =>
      useTransitions === false ? setShown(update) : startTransition(() => setShown(update)),
    )
  }, [history, useTransitions])

  return <Router {...props} location={location} navigationType={action} navigator={history} />
}

function useRouterOn(open: () => LocationHistory, props: CommonRouterProps): ReactElement {
  const [locations] = useState(open)
  const basename = (props.basename ?? '').replace(/^\/*/, '/')
  const [history, host] = useMemo(() => createNavigator(locations, basename), [locations, basename])
  return (
    <RouterContext.Provider value={host}>
      <HistoryRouter {...props} history={history} />
    </RouterContext.Provider>
  )
}

/** A router on the address bar's path. */
export function BrowserRouter(props: BrowserRouterProps): ReactElement {
  return useRouterOn(() => browserLocations(props.window), props)
}

/** A router on the address bar's fragment. */
export function HashRouter(props: HashRouterProps): ReactElement {
  return useRouterOn(() => hashLocations(props.window), props)
}

/** A router that keeps its entries in memory. */
export function MemoryRouter(props: MemoryRouterProps): ReactElement {
  return useRouterOn(() => memoryLocations(props), props)
}

/** The props of `StaticRouter`. */
export interface StaticRouterProps extends Pick<CommonRouterProps, 'basename' | 'children'> {
  location: Partial<Location> | string
}

export function refuseMove(): never {
  throw new Error('A static router has one location, and cannot navigate')
}

export const STATIC_NAVIGATOR: Required<Navigator> = {
  createHref: textOf,
  createURL: toUrl,
  encodeLocation: encodePath,
  go: refuseMove,
  push: refuseMove,
  replace: refuseMove,
}

/** A router that stays at one location, as for rendering on a server. */
export function StaticRouter(props: StaticRouterProps): ReactElement {
  return <Router {...props} navigator={STATIC_NAVIGATOR} static />
}
