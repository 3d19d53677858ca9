import { hasEnv } from '@miles-router/engine/bindings'
import type { ReactElement, ReactNode } from 'react'
import { useContext, useMemo, useState } from '../../react.js'
import { useEarlyEffect } from '../../hooks/effects.js'
import { partsOf, stripBasename } from '../model/paths.js'
import type { Location, NavigationType, Navigator } from '../model/types.js'
import { warn } from '../model/warn.js'
import {
  DataRouterContext,
  DataRouterStateContext,
  FutureContext,
  LocationContext,
  type LocationValue,
  NavigationContext,
  LinkStoreContext,
  useNavigationValue,
  ViewTransitionContext,
} from './contexts.js'
import { createLinkStore } from './link-store.js'

/** Gives a location to the hooks and links within it. */
export function LocationProvider({
  value,
  children,
}: {
  value: LocationValue
  children: ReactNode
}): ReactElement {
  const { basename } = useNavigationValue('<Routes>')
  const going = useContext(DataRouterStateContext)?.navigation.location?.pathname
  const next = going && (stripBasename(going, basename) ?? going)
  const transition = useContext(ViewTransitionContext)
  const { location } = value
  const [linkStore] = useState(createLinkStore)
  linkStore.write({ location, next, transition, router: useContext(DataRouterContext)?.router })
  useEarlyEffect(linkStore.announce, [linkStore, location, next, transition])
  return (
    <LinkStoreContext.Provider value={linkStore}>
      <LocationContext.Provider value={value}>{children}</LocationContext.Provider>
    </LinkStoreContext.Provider>
  )
}

/** The props of `Router`. */
export interface RouterProps {
  basename?: string | undefined
  children?: ReactNode
  location: Partial<Location> | string
  navigationType?: NavigationType | undefined
  navigator: Navigator
  static?: boolean | undefined
  useTransitions?: boolean | undefined
}

/** A router whose location and history are its owner's. */
export function Router(props: RouterProps): ReactElement | null {
  const { navigator, navigationType = 'POP', static: isStatic = false, useTransitions } = props
  const future = useContext(FutureContext)
  if (useContext(LocationContext))
    throw new Error('A router cannot be inside another. Keep only the outer one.')
  const basename = (props.basename ?? '/').replace(/^\/*/, '/')
  const navigation = useMemo(
    () => ({ basename, navigator, static: isStatic, useTransitions, future }),
    [basename, navigator, isStatic, useTransitions, future],
  )
  const given: Partial<Location> = partsOf(props.location)
  const { pathname: whole = '/', search = '', hash = '', state = null, key = 'default' } = given
  const pathname = stripBasename(whole, basename)
  const value = useMemo(
    () => pathname && { location: { pathname, search, hash, state, key }, navigationType },
    [pathname, search, hash, state, key, navigationType],
  )
  if (!value) {
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warn(`The router shows nothing, as "${whole}" is outside its basename "${basename}".`)
    return null
  }
  return (
    <NavigationContext.Provider value={navigation}>
      <LocationProvider value={value}>{props.children}</LocationProvider>
    </NavigationContext.Provider>
  )
}
