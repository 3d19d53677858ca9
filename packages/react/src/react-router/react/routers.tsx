// The declarative routers. Routes are matched while rendering, so the engine only keeps the history.
import type { RouteRequest } from '@miles-router/engine'
import { type ReactElement, type ReactNode, startTransition, useMemo, useState } from 'react'
import { RouterContext } from '../../context.js'
import { useEarlyEffect } from '../../hooks/effects.js'
import { textOf } from '../model/paths.js'
import type { Location, NavigationType, Navigator } from '../model/types.js'
import {
  browserEntries,
  encodePath,
  type Entries,
  hashEntries,
  memoryEntries,
  type MemoryOptions,
} from '../session/histories.js'
import { actionOf, ANY_PATH, createSession } from '../session/session.js'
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

function useRouterOn(
  open: () => Entries,
  { basename = '/', children, useTransitions }: CommonRouterProps,
): ReactElement {
  const [entries] = useState(open)
  const base = basename.replace(/^\/*/, '/')
  const session = useMemo(() => {
    const made = createSession(entries, base)
    made.app.get(ANY_PATH, { last: true })
    return made
  }, [entries, base])
  const [{ location, action }, setShown] = useState(() => ({
    location: entries.location(),
    action: 'POP' as NavigationType,
  }))

  useEarlyEffect(() => {
    const { app } = session
    const show = (location: Location, action: NavigationType = 'POP'): void => {
      const update = (): void => setShown({ location, action })
      if (useTransitions === false) update()
      else startTransition(update)
    }
    const onArrive = (request: RouteRequest): unknown =>
      request.method === 'get' &&
      !request.isForPageLoad &&
      show(session.locationOf(request), actionOf(request.navigation))
    app.bind('commit', onArrive).bind('move', onArrive)
    const stopOutside = session.onOutside(show)
    // A child's layout effect, or other code, may have navigated since the render.
    const now = entries.location()
    setShown((shown) => (shown.location.key === now.key ? shown : { ...shown, location: now }))
    app.start()
    return () => {
      app.unbind('commit', onArrive).unbind('move', onArrive)
      stopOutside()
      app.stop()
      // React may be about to run the children's effects again, ahead of this one.
      session.controls.resume()
    }
  }, [session, entries, useTransitions])

  return (
    <RouterContext.Provider value={session}>
      <Router
        basename={basename}
        location={location}
        navigationType={action}
        navigator={session.navigator}
      >
        {children}
      </Router>
    </RouterContext.Provider>
  )
}

/** A router on the address bar's path. */
export function BrowserRouter(props: BrowserRouterProps): ReactElement {
  return useRouterOn(() => browserEntries(props.window), props)
}

/** A router on the address bar's fragment. */
export function HashRouter(props: HashRouterProps): ReactElement {
  return useRouterOn(() => hashEntries(props.window), props)
}

/** A router that keeps its entries in memory. */
export function MemoryRouter(props: MemoryRouterProps): ReactElement {
  return useRouterOn(() => memoryEntries(props), props)
}

/** The props of `StaticRouter`. */
export interface StaticRouterProps extends Pick<CommonRouterProps, 'basename' | 'children'> {
  location: Partial<Location> | string
}

function refuseMove(): never {
  throw new Error('A <StaticRouter> has one location, and cannot navigate')
}

const STATIC: Navigator = {
  createHref: textOf,
  encodeLocation: encodePath,
  go: refuseMove,
  push: refuseMove,
  replace: refuseMove,
}

/** A router that stays at one location, as for rendering on a server. */
export function StaticRouter(props: StaticRouterProps): ReactElement {
  return <Router {...props} navigator={STATIC} static />
}
