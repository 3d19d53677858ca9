import type { ReactNode } from 'react'
import type { RouteView } from '../context.js'

/** What a route shows within itself. */
export function outletOf({ child, layer }: RouteView): ReactNode {
  if (child == null && !layer) return null
  return (
    <>
      {child}
      {layer}
    </>
  )
}
