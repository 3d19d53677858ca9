import type { RouteRequest, Transition } from '@miles-router/engine'
import { addBlocker, needsControl } from '@miles-router/engine/bindings'
import { useContext, useEffect, useMemo, useRef, useState } from '../react.js'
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
  needsControl(binding, 'Blockers')
  const route = useContext(HandleContext)?.current.match.route
  const latestWhen = useLatest(when)
  const [to, setTo] = useState<RouteRequest>()
  const answer = useRef<(stays: boolean) => void>(undefined)
  const isOn = !!when

  // Removed ahead of other effects, so that one of them can navigate as soon as `when` is false.
  useRouterEffect(binding, () => {
    if (!isOn) return undefined
    return addBlocker(binding, (transition) => {
      const { navigation, signal } = transition.to
      const test = latestWhen.current
      // A layer that opens or closes takes nothing from the page under it.
      if (navigation.isSamePage && route?.method !== 'state') return false
      // The user has left its page, which stays mounted until the next has rendered.
      const { matches } = binding.app.getSnapshot()
      if (route && matches[0] && !matches.some((match) => match.route === route)) return false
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
  }, [binding, isOn, route, latestWhen])
  // Nobody is left to answer.
  useEffect(() => () => answer.current?.(true), [])

  const actions = useMemo(
    () => ({ proceed: () => answer.current?.(false), stay: () => answer.current?.(true) }),
    [],
  )
  return { blocked: !!to, to, ...actions }
}
