// The hooks that read a data router's state.
import { useContext, useEffect, useId, useMemo } from '../../react.js'
import { useLatest } from '../../hooks/effects.js'
import { IDLE_BLOCKER } from '../data/store.js'
import { stripBasename } from '../model/paths.js'
import type { DataWithResponseInit } from '../model/responses.js'
import type {
  Blocker,
  BlockerFunction,
  DataRouteMatch,
  Location,
  Navigation,
  RouteData,
  RouterState,
  UIMatch,
  Unchecked,
} from '../model/types.js'
import { RouteErrorContext, useDataRouter, useRouteId, useRouterState } from './contexts.js'

type Unwrapped<Result> =
  Result extends DataWithResponseInit<infer Data> ? Data : Exclude<Result, Response>

/** The data that a type argument stands for: what a loader or an action gives, or else the type itself. */
export type DataOf<Source> = 0 extends 1 & Source
  ? Source
  : Source extends (...args: never[]) => infer Result
    ? Unwrapped<Awaited<Result>>
    : Source

/** What the enclosing route's loader gave. */
export function useLoaderData<Source = Unchecked>(): DataOf<Source> {
  return useRouterState('useLoaderData()').loaderData[useRouteId('useLoaderData()')]
}

/** What the loader of the route with this id gave, if that is on screen. */
export function useRouteLoaderData<Source = Unchecked>(id: string): DataOf<Source> | undefined {
  return useRouterState('useRouteLoaderData()').loaderData[id]
}

/** What the enclosing route's action gave for the latest navigation. */
export function useActionData<Source = Unchecked>(): DataOf<Source> | undefined {
  const { actionData } = useRouterState('useActionData()')
  const id = useRouteId('useActionData()')
  return actionData?.[id]
}

/** The error that the enclosing error element is shown for. */
export function useRouteError(): unknown {
  useDataRouter('useRouteError()')
  return useContext(RouteErrorContext)?.error ?? null
}

/** The navigation that is under way. */
export function useNavigation(): Navigation {
  return useRouterState('useNavigation()').navigation
}

/** A function that runs the page's loaders again, and whether it is at work. */
export function useRevalidator(): {
  revalidate(): Promise<void>
  state: RouterState['revalidation']
} {
  const { revalidate } = useDataRouter('useRevalidator()')
  const state = useRouterState('useRevalidator()').revalidation
  return useMemo(() => ({ revalidate, state }), [revalidate, state])
}

export function toUiMatches(matches: DataRouteMatch[], all: RouteData): UIMatch[] {
  return matches.map(({ route: { id, handle }, pathname, params }) => ({
    id,
    pathname,
    params,
    data: all[id],
    loaderData: all[id],
    handle,
  }))
}

/** The routes on screen, parents first. */
export function useMatches(): UIMatch[] {
  const { matches, loaderData } = useRouterState('useMatches()')
  return useMemo(() => toUiMatches(matches, loaderData), [matches, loaderData])
}

/** Holds navigations back while `when` holds. */
export function useBlocker(when: boolean | BlockerFunction): Blocker {
  const router = useDataRouter('useBlocker()')
  const { blockers } = useRouterState('useBlocker()')
  const key = useId()
  const latest = useLatest(when)

  useEffect(() => {
    const own = (location: Location): Location => ({
      ...location,
      pathname: stripBasename(location.pathname, router.basename) ?? location.pathname,
    })
    router.getBlocker(key, ({ currentLocation, nextLocation, historyAction }) => {
      const test = latest.current
      if (typeof test !== 'function') return !!test
      return test({
        currentLocation: own(currentLocation),
        nextLocation: own(nextLocation),
        historyAction,
      })
    })
    return () => router.deleteBlocker(key)
  }, [router, key, latest])
  return blockers.get(key) ?? IDLE_BLOCKER
}

/** Asks the user with `confirm` before a navigation, while `when` holds. */
export function usePrompt({
  when,
  message,
}: {
  when: boolean | BlockerFunction
  message: string
}): void {
  const blocker = useBlocker(when)
  useEffect(() => {
    if (blocker.state === 'blocked')
      blocker[when && window.confirm(message) ? 'proceed' : 'reset']()
    // oxlint-disable-next-line react/exhaustive-deps -- One question for each navigation.
  }, [blocker])
}
