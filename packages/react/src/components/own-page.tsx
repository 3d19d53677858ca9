import { delayShown, type Screen } from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import { useContext, useMemo } from '../react.js'
import { LeftContext, OutletContext, RouteContext, useRouter } from '../context.js'
import { useEarlyEffect } from '../hooks/effects.js'
import { outletOf } from '../routes/outlet.js'

/** The most milliseconds that scroll, focus and title wait for a page to finish leaving. */
const EXIT_TIMEOUT = 3000

interface Props {
  /** The screen that the children are a part of. */
  screen: Screen
  context: unknown
  children: ReactNode
}

/** Holds a route's child. After a navigation, the child still renders with its old request and data. */
export function OwnPage({ screen, context, children }: Props): ReactNode {
  const { binding } = useRouter('useOutlet()')
  const isWithinLeft = useContext(LeftContext)
  const isLeft = useContext(RouteContext)?.screen !== screen
  // Wait for an exit animation. A hidden page runs no effects, so it delays nothing.
  useEarlyEffect(() => {
    if (!isLeft) return undefined
    const finish = delayShown(binding)
    const timer = setTimeout(finish, EXIT_TIMEOUT)
    return () => {
      clearTimeout(timer)
      finish()
    }
  }, [binding, isLeft])
  return (
    <LeftContext.Provider value={isLeft || isWithinLeft}>
      <OutletContext.Provider value={context}>{children}</OutletContext.Provider>
    </LeftContext.Provider>
  )
}

/** The outlet as an element that keeps its own page, as for an exit animation. It is `null` with no child. */
export function useOutlet(context?: unknown): ReactNode {
  useRouter('useOutlet()')
  const view = useContext(RouteContext)
  return useMemo(() => {
    const outlet = view && outletOf(view)
    if (!outlet) return null
    return (
      <OwnPage screen={view.screen} context={context}>
        {outlet}
      </OwnPage>
    )
  }, [view, context])
}

/** The `context` that the enclosing route's parent gave its outlet. */
export function useOutletContext<Context = unknown>(): Context {
  useRouter('useOutletContext()')
  return useContext(OutletContext) as Context
}
