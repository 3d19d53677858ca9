import type { RouteRequest, Transition } from '@miles-router/engine'
import { needsControl } from '@miles-router/engine/bindings'
import { useContext, useEffect, useMemo, useRef, useState } from 'react'
import { HandleContext, useRouter } from '../context.js'
import { useLatest } from './effects.js'
import { useRouterEffect } from './internal.js'

/** What `useBlocker` gives. */
export interface BlockerState {
  /** A navigation is waiting for `proceed` or `stay`. */
  blocked: boolean
  /** The request that is waiting. */
  to: RouteRequest | undefined
  /** Lets it go on. */
  proceed(): void
  /** Drops it. */
  stay(): void
}

/** Holds navigations back while `when` holds, and has the browser ask before the tab closes. */
export function useBlocker(when: boolean | ((transition: Transition) => boolean)): BlockerState {
  const { binding } = useRouter('useBlocker()')
  const { app } = binding
  needsControl(binding, 'Blockers')
  const isInLayer = useContext(HandleContext)?.current.match.route.method === 'state'
  const latestWhen = useLatest(when)
  const [to, setTo] = useState<RouteRequest>()
  const answer = useRef<(stays: boolean) => void>(undefined)
  const isOn = !!when

  // Removed ahead of other effects, so that one of them can navigate as soon as `when` is false.
  useRouterEffect(binding, () => {
    if (!isOn) return undefined
    return app.block((transition) => {
      const { navigation, signal } = transition.to
      const test = latestWhen.current
      // A layer that opens or closes takes nothing from the page under it.
      if (navigation.isSamePage && !isInLayer) return false
      if (typeof test === 'function' && !test(transition)) return false
      if (navigation.type === 'unload') return true
      return new Promise((resolve) => {
        const settle = (stays: boolean): void => {
          setTo((asked) => (asked === transition.to ? undefined : asked))
          resolve(stays)
        }
        signal.addEventListener('abort', () => settle(true))
        answer.current = settle
        setTo(transition.to)
      })
    })
  }, [app, isOn, isInLayer, latestWhen])
  // Nobody is left to answer.
  useEffect(() => () => answer.current?.(true), [])

  const actions = useMemo(
    () => ({ proceed: () => answer.current?.(false), stay: () => answer.current?.(true) }),
    [],
  )
  return { blocked: !!to, to, ...actions }
}
