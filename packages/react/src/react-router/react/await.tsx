import type { ReactNode } from 'react'
import { createContext, useContext } from '../../react.js'
import { Boundary } from './boundary.js'

interface Settled {
  value?: unknown
  error?: unknown
}

const AwaitContext = /* @__PURE__ */ createContext<Settled>({})
/** For each promise, how it has settled, or else a promise of that. */
export const tracked = new WeakMap<object, Settled | Promise<unknown>>()

/** How a promise has settled, or else a promise of that. Any other value has settled already. */
export function track(given: unknown): Settled | Promise<unknown> {
  const promise = given as Promise<unknown>
  if (typeof promise?.then !== 'function') return { value: given }
  if (!tracked.has(promise)) {
    const keep = (settled: Settled): unknown => tracked.set(promise, settled)
    tracked.set(
      promise,
      Promise.resolve(promise).then(
        (value) => keep({ value }),
        (error: unknown) => keep({ error }),
      ),
    )
  }
  return tracked.get(promise)!
}

/** The props of `Await`. */
export interface AwaitProps<Resolve> {
  /** A promise, or a value. */
  resolve: Resolve
  /** What is shown for its value, or a function that gives that. */
  children: ReactNode | ((value: Awaited<Resolve>) => ReactNode)
  /** What is shown if it rejects, or the children fail. Without it the error goes to the route. */
  errorElement?: ReactNode
}

function Resolved({ children }: Pick<AwaitProps<never>, 'children'>): ReactNode {
  const value = useAsyncValue() as never
  return typeof children === 'function' ? children(value) : children
}

/** Shows the value of a promise, and suspends until it has one. */
export function Await<Resolve>({
  resolve,
  children,
  errorElement,
}: AwaitProps<Resolve>): ReactNode {
  const settled = track(resolve)
  if (settled instanceof Promise) throw settled
  const renderError = (error: unknown): ReactNode => {
    if (!errorElement) throw error
    return <AwaitContext.Provider value={{ error }}>{errorElement}</AwaitContext.Provider>
  }
  if ('error' in settled) return renderError(settled.error)
  const content = (
    <AwaitContext.Provider value={settled}>
      <Resolved>{children}</Resolved>
    </AwaitContext.Provider>
  )
  return errorElement ? <Boundary renderError={renderError}>{content}</Boundary> : content
}

/** The value of the enclosing `Await`. */
export function useAsyncValue(): unknown {
  return useContext(AwaitContext).value
}

/** The error of the enclosing `Await`. */
export function useAsyncError(): unknown {
  return useContext(AwaitContext).error
}
