import { type ReactElement, type ReactNode, useContext, useMemo, useState } from 'react'
import { useEarlyEffect } from '../../hooks/effects.js'
import { partsOf, stripBasename } from '../model/paths.js'
import type { Location, NavigationType, Navigator } from '../model/types.js'
import { warn } from '../model/warn.js'
import {
  DataRouterStateContext,
  LocationContext,
  type LocationValue,
  NavigationContext,
  PlaceContext,
  useNavigationValue,
  ViewTransitionContext,
} from './contexts.js'
import { createPlace } from './place.js'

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
  const [place] = useState(createPlace)
  place.write({ location, next, transition })
  useEarlyEffect(place.announce, [place, location, next, transition])
  return (
    <PlaceContext.Provider value={place}>
      <LocationContext.Provider value={value}>{children}</LocationContext.Provider>
    </PlaceContext.Provider>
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
  const { navigator, navigationType = 'POP', static: isStatic = false } = props
  if (useContext(LocationContext))
    throw new Error('A router cannot be inside another. Keep only the outer one.')
  const basename = (props.basename ?? '/').replace(/^\/*/, '/')
  const navigation = useMemo(
    () => ({ basename, navigator, static: isStatic }),
    [basename, navigator, isStatic],
  )
  const given: Partial<Location> = partsOf(props.location)
  const { pathname: whole = '/', search = '', hash = '', state = null, key = 'default' } = given
  const pathname = stripBasename(whole, basename)
  const value = useMemo(
    () => pathname && { location: { pathname, search, hash, state, key }, navigationType },
    [pathname, search, hash, state, key, navigationType],
  )
  if (!value) {
    warn(() => `The router shows nothing, as "${whole}" is outside its basename "${basename}".`)
    return null
  }
  return (
    <NavigationContext.Provider value={navigation}>
      <LocationProvider value={value}>{props.children}</LocationProvider>
    </NavigationContext.Provider>
  )
}
