import { hold } from '@miles-router/engine/bindings'
import type { ComponentType, ReactNode } from 'react'
import { useInsertionEffect } from '../react.js'
import { HandleContext, RouteContext, type RouteContextValue } from '../context.js'
import { useLatest } from '../hooks/effects.js'
import type { RouteProps } from '../props/route.js'
import { Boundary } from './boundary.js'
import { outletOf } from './outlet.js'

interface Props extends RouteContextValue {
  props: RouteProps
  errorElement: ReactNode
}

function Content(own: Props): ReactNode {
  const { route, request, isLoading } = own.match
  const { element = outletOf(own), lazy, pendingElement } = own.props
  if (isLoading) return pendingElement
  if (!lazy || own.props.element) return element
  // Only a page from a server can be on screen before its code is here.
  const module = route.module ?? route.group.binding.hydration?.moduleFor(route, request)
  if (!module) return null
  const Page = module.default as ComponentType
  return !Page && module.routes ? outletOf(own) : <Page />
}

/** Shows one matched route, or its error. */
export function RouteElement(own: Props): ReactNode {
  const { match, errorElement } = own
  const { result } = match
  const handle = useLatest<RouteContextValue>(own)
  // The data is in use for as long as this is mounted, also after its page has been left.
  useInsertionEffect(() => hold([{ result }]), [result])

  const renderError = (error: unknown): ReactNode => (
    <RouteContext.Provider value={{ ...own, child: null, layer: null, match: { ...match, error } }}>
      {errorElement === undefined ? (
        <p role="alert">This page could not be shown.</p>
      ) : (
        errorElement
      )}
    </RouteContext.Provider>
  )
  let content: ReactNode = (
    <RouteContext.Provider value={own}>
      <Content {...own} />
    </RouteContext.Provider>
  )
  if (match.error !== undefined) content = renderError(match.error)
  else if (errorElement !== undefined) {
    content = (
      <Boundary resetKey={own.screen} renderError={renderError}>
        {content}
      </Boundary>
    )
  }
  return <HandleContext.Provider value={handle}>{content}</HandleContext.Provider>
}
