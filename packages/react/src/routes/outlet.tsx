import type { ReactNode } from 'react'
import type { RouteContextValue } from '../context.js'

/** What a route shows within itself. */
export function outletOf({ child, layer }: RouteContextValue): ReactNode {
  if (child == null && !layer) return null
  return (
    <>
      {child}
      {layer}
    </>
  )
}
