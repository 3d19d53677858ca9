import { hasEnv } from '@miles-router/engine/bindings'
import { useEffect, useState } from '../../react.js'
import { useEarlyEffect, useLatest } from '../../hooks/effects.js'
import { stripBasename } from '../model/paths.js'
import type { Location, RouterState, UIMatch } from '../model/types.js'
import { warn } from '../model/warn.js'
import { useDataRouter, useRouterState } from './contexts.js'
import { toUiMatches } from './data-hooks.js'

/** Names the place under which a location's scroll position is kept. */
export type GetScrollRestorationKeyFunction = (
  location: Location,
  matches: UIMatch[],
) => string | null

/** The props of `ScrollRestoration`. */
export interface ScrollRestorationProps {
  /** The default is the location's own key. */
  getKey?: GetScrollRestorationKeyFunction | undefined
  /** Where in `sessionStorage` the positions are kept. */
  storageKey?: string | undefined
  nonce?: string | undefined
}

/** How many positions are stored. */
const CAPACITY = 200

// The key and the format, `{ [key]: top }`, are React Router's, so that open tabs keep their places.
function loadPositions(storageKey: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(sessionStorage.getItem(storageKey)!) as object))
  } catch {
    return new Map()
  }
}

function fragmentOf({ hash }: Location): Element | null {
  try {
    return hash ? document.getElementById(decodeURIComponent(hash.slice(1))) : null
  } catch {
    return null
  }
}

/** Scrolls a new page to its top or its fragment, and one that was seen before to where it was. */
export function ScrollRestoration({
  getKey,
  storageKey = 'react-router-scroll-positions',
}: ScrollRestorationProps): null {
  const router = useDataRouter('<ScrollRestoration>')
  const state = useRouterState('<ScrollRestoration>')
  const [positions] = useState(() => loadPositions(storageKey))
  const keyOf = useLatest(({ location, matches, loaderData }: RouterState): string => {
    const pathname = stripBasename(location.pathname, router.basename) ?? location.pathname
    return getKey?.({ ...location, pathname }, toUiMatches(matches, loaderData)) ?? location.key
  })
  const shown = useLatest(state)

  useEffect(() => {
    const save = (): void => {
      const key = keyOf.current(shown.current)
      positions.delete(key)
      positions.set(key, window.scrollY)
    }
    const store = (): void => {
      save()
      try {
        sessionStorage.setItem(
          storageKey,
          JSON.stringify(Object.fromEntries([...positions].slice(-CAPACITY))),
        )
      } catch (error) {
        if (hasEnv && process.env.NODE_ENV !== 'production')
          warn(`Scroll positions will not outlast this document: ${String(error)}`)
      }
      history.scrollRestoration = 'auto'
    }
    history.scrollRestoration = 'manual'
    window.addEventListener('pagehide', store)
    // This hears of a new location before it is rendered.
    const stop = router.subscribe(({ location }) => location === shown.current.location || save())
    return () => {
      window.removeEventListener('pagehide', store)
      stop()
    }
  }, [router, positions, storageKey, keyOf, shown])

  useEarlyEffect(() => {
    const { current } = shown
    if (current.restoreScrollPosition === false) return
    const top = positions.get(keyOf.current(current))
    const fragment = fragmentOf(current.location)
    if (typeof top === 'number') window.scrollTo(0, top)
    else if (fragment) fragment.scrollIntoView()
    else if (!current.preventScrollReset) window.scrollTo(0, 0)
  }, [state.location, state.initialized])
  return null
}
