import { type BoundRoute, servedRouteFor } from '@miles-router/engine/bindings'
import type { ComponentType, ReactNode } from 'react'
import type { RouteProps } from '../props/route.js'
import { HandleContext, RouteContext, type RouteView } from '../context.js'
import { useLatest } from '../hooks/effects.js'
import { Boundary } from './boundary.js'
import { outletOf } from './outlet.js'

interface FrameProps extends RouteView {
  props: RouteProps
  errorElement: ReactNode
}

/** A lazy route's component. Only a page from a server can be on screen before its code is here. */
function lazyElement(frame: FrameProps): ReactNode {
  const { route, request } = frame.match
  const served = route.module ? undefined : servedRouteFor(route, request)
  if (served && !served.module && !served.error) {
    throw (served.loading ??= frame.props.lazy!().then(
      (module) => (served.module = module),
      (error: unknown) => (served.error = error),
    ))
  }
  const module: BoundRoute['module'] = route.module ?? served?.module
  if (!module) return null
  const Page = module.default as ComponentType
  return !Page && module.routes ? outletOf(frame) : <Page />
}

function Content(frame: FrameProps): ReactNode {
  const { element = outletOf(frame), lazy } = frame.props
  return lazy && !frame.props.element ? lazyElement(frame) : element
}

/** Shows one matched route, or its error. */
export function Frame(frame: FrameProps): ReactNode {
  const { match, errorElement } = frame
  const handle = useLatest<RouteView>(frame)

  const renderError = (error: unknown): ReactNode => (
    <RouteContext.Provider
      value={{ ...frame, child: null, layer: null, match: { ...match, error } }}
    >
      {errorElement === undefined ? (
        <p role="alert">This page could not be shown.</p>
      ) : (
        errorElement
      )}
    </RouteContext.Provider>
  )
  let content: ReactNode = (
    <RouteContext.Provider value={frame}>
      <Content {...frame} />
    </RouteContext.Provider>
  )
  if (match.error !== undefined) content = renderError(match.error)
  else if (errorElement !== undefined) {
    content = (
      <Boundary resetKey={frame.screen} renderError={renderError}>
        {content}
      </Boundary>
    )
  }
  return <HandleContext.Provider value={handle}>{content}</HandleContext.Provider>
}
