import type { EffectCallback } from 'react'
import {
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useRef,
  version,
} from '../react.js'
import { ServerContext } from '../context.js'

/** Holds the value of the latest render that committed. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latestRef = useRef(value)
  useInsertionEffect(() => {
    latestRef.current = value
  })
  return latestRef
}

/** A count of renders, and a function that asks for another. */
export function useRenders(): [count: number, renderAgain: () => void] {
  return useReducer((count: number) => count + 1, 0)
}

/** A layout effect, of which React 18 would warn on a server. */
export function useEarlyEffect(effect: EffectCallback, inputs: unknown[]): void {
  const isServer = useContext(ServerContext) || typeof window === 'undefined'
  const useEitherEffect = isServer && version.startsWith('18') ? useEffect : useLayoutEffect
  useEitherEffect(effect, inputs)
}
