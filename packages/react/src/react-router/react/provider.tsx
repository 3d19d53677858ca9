import { memo, type ReactElement, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { startTransition, useMemo, useState } from '../../react.js'
import { RouterContext } from '../../context.js'
import { useEarlyEffect, useLatest } from '../../hooks/effects.js'
import type { DataRouter } from '../data/router.js'
import type { RenderOptions } from '../data/store.js'
import type { Location, Navigator, Params, RouterState } from '../model/types.js'
import {
  DataRouterContext,
  DataRouterStateContext,
  useNavigationValue,
  ViewTransitionContext,
  type ViewTransitionEnds,
} from './contexts.js'
import { encodeMatches, renderDataMatches } from './render.js'
import { Router } from './router.js'

/** Hears an error, and where it was. `errorInfo` is React's, for one of a render. */
export type ClientOnErrorFunction = (
  error: unknown,
  info: { location: Location; params: Params; errorInfo?: unknown },
) => void

/** The props of `RouterProvider`. */
export interface RouterProviderProps {
  router: DataRouter
  /** Hears each error of a loader, an action or a render, once. */
  onError?: ClientOnErrorFunction | undefined
  /** `false` renders changes as urgent updates, and not as transitions. */
  useTransitions?: boolean | undefined
  /** Flags of earlier versions, whose behaviour is now the only one. */
  future?: Record<string, unknown> | undefined
}

/** The router's state as React is to render it, and the view transition that brings it, if any. */
function useFollowed({
  router,
  useTransitions,
}: RouterProviderProps): [RouterState, ViewTransitionEnds | undefined] {
  const [shown, setShown] = useState({ router, state: router.state })
  const [ends, setEnds] = useState<ViewTransitionEnds>()

  useEarlyEffect(() => {
    let { location } = router.state
    let running: ViewTransition | undefined
    /** The pairs of pathnames that have had a transition, which Back and Forward then repeat. */
    const animated = new Set<string>()
    const show = (): void => setShown({ router, state: router.state })

    function onChange(state: RouterState, rendering: RenderOptions): void {
      const from = location
      location = state.location
      const pair = [from.pathname, location.pathname].sort().join(' ')
      const isAnimated =
        from !== location &&
        (state.historyAction === 'POP' ? animated.has(pair) : rendering.viewTransition)
      const document = router.window?.document
      if (isAnimated && document?.startViewTransition) {
        animated.add(pair)
        // The old page is rendered once more, so that it can name its elements.
        queueMicrotask(() => {
          flushSync(() => setEnds([from, state.location]))
          const own = (running = document.startViewTransition(() => flushSync(show)))
          own.ready.catch(() => {})
          void own.finished.finally(() => running === own && setEnds(undefined))
        })
      } else if (rendering.flushSync) flushSync(show)
      else if (useTransitions === false) show()
      else startTransition(show)
    }
    setShown((old) => (old.state === router.state ? old : { router, state: router.state }))
    return router.subscribe(onChange)
  }, [router, useTransitions])

  return [shown.router === router ? shown.state : router.state, ends]
}

const DataRoutes = /* @__PURE__ */ memo(({ state }: { state: RouterState }): ReactNode => {
  const { navigator, future } = useNavigationValue('<RouterProvider>')
  const matches = useMemo(() => encodeMatches(state.matches, navigator), [state.matches, navigator])
  return renderDataMatches(matches, state, future)
})

/** Shows a data router. */
export function RouterProvider(props: RouterProviderProps): ReactElement {
  return useProvider(props)
}

interface ProviderOptions {
  /** Stands in for all of the routes until the first page has loaded. */
  fallback?: ReactElement | undefined
  isStatic?: boolean
  /** Hands a server's data to the browser. */
  script?: ReactNode
}

export function useProvider(
  props: RouterProviderProps,
  { fallback, isStatic = false, script }: ProviderOptions = {},
): ReactElement {
  const { router } = props
  const { basename } = router
  const [state, ends] = useFollowed(props)
  const latest = useLatest(props)

  const value = useMemo(() => {
    const navigator: Navigator = {
      createHref: router.createHref,
      createURL: router.createURL,
      encodeLocation: router.encodeLocation,
      go: (delta) => void router.navigate(delta),
      push: (to, given, options) => void router.navigate(to, { ...options, state: given }),
      replace: (to, given, options) =>
        void router.navigate(to, { ...options, state: given, replace: true }),
    }
    const onError = (error: unknown, errorInfo?: unknown): void => {
      const { location, matches } = router.state
      const info = { location, params: matches[0]?.params ?? {}, ...(!!errorInfo && { errorInfo }) }
      if (latest.current.onError) latest.current.onError(error, info)
      else if (errorInfo) console.error('A route failed to render:', error)
    }
    return { router, navigator, basename, static: isStatic, onError }
  }, [router, basename, latest, isStatic])
  const host = useMemo(() => router.app && { app: router.app, getApp: () => router.app }, [router])

  const [reported] = useState(() => new WeakSet<object>())
  useEarlyEffect(() => {
    if (!state.errors || reported.has(state.errors)) return
    reported.add(state.errors)
    for (const error of Object.values(state.errors)) value.onError(error)
  }, [state.errors, value, reported])

  // The browser has the same place for the script as a server, so that `useId` counts alike on both.
  return (
    <RouterContext.Provider value={host}>
      <DataRouterContext.Provider value={value}>
        <DataRouterStateContext.Provider value={state}>
          <ViewTransitionContext.Provider value={ends}>
            <Router
              basename={basename}
              location={state.location}
              navigationType={state.historyAction}
              navigator={value.navigator}
              static={isStatic}
              useTransitions={props.useTransitions}
            >
              {(!state.initialized && fallback) || <DataRoutes state={state} />}
            </Router>
          </ViewTransitionContext.Provider>
        </DataRouterStateContext.Provider>
      </DataRouterContext.Provider>
      {script}
    </RouterContext.Provider>
  )
}
