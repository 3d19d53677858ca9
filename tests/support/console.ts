import { format } from 'node:util'
import { afterEach, beforeEach, vi } from 'vitest'

const logged: Record<'error' | 'warn', string[]> = { error: [], warn: [] }

/** Hands over what `console.error` has received so far, for the test to assert. */
export const takeErrors = (): string[] => logged.error.splice(0)

/** Hands over what `console.warn` has received so far, for the test to assert. */
export const takeWarnings = (): string[] => logged.warn.splice(0)

/** Many tests start at a URL that they declare no route for, so this warning is asserted apart. */
const unrouted: string[] = []

/** Hands over the warnings that no route matches. */
export const takeUnrouted = (): string[] => unrouted.splice(0)

beforeEach(() => {
  takeUnrouted()
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...args) => {
      const text = format(...args)
      ;(text.startsWith('Miles: No route matches ') ? unrouted : logged[level]).push(text)
    }
  }
})

afterEach(() => {
  vi.restoreAllMocks()
  const unexpected = [...takeErrors(), ...takeWarnings()]
  if (unexpected.length > 0) {
    throw new Error(
      `The console got output that the test did not assert with takeErrors() or takeWarnings():\n${unexpected.join('\n')}`,
    )
  }
})
