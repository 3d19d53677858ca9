// Runs one scenario on React Router 6, 7 or 8 and on Miles, and compares what it has noted.
import * as miles from '@miles-router/react/react-router'
import * as milesSix from '@miles-router/react/react-router/v6'
import { act, cleanup, render } from '@testing-library/react'
import type { ReactNode } from 'react'
import * as seven from 'react-router'
import * as eight from 'react-router-8'
import * as six from 'react-router-dom-6'
import * as sixServer from 'react-router-dom-6/server'
import { expect, test, vi } from 'vitest'

export { deferred } from '../support/deferred.js'

export type Library = typeof seven
export const libraries = {
  six: { ...six, ...sixServer },
  seven,
  eight,
  miles,
  milesSix,
} as unknown as Record<'six' | 'seven' | 'eight' | 'miles' | 'milesSix', Library>

/** Does something, then lets promises, the history and React finish what follows from it. */
export function step(action: () => unknown = () => {}, turns = 2) {
  return act(async () => {
    action()
    for (let turn = 0; turn < turns; turn++) await new Promise((resolve) => setTimeout(resolve))
  })
}

/** A value as it is compared. The libraries word their own errors differently, and keys are random. */
export function plain(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify([value], function (name, part) {
      if (part instanceof FormData || part instanceof URLSearchParams || part instanceof Map)
        return [...part]
      if (part instanceof Error) return part.message.startsWith('own') ? part.message : 'an error'
      if (name === 'key' && 'pathname' in this) return part === 'default' ? part : 'a key'
      if (part?.internal === true) return `refused with ${part.status} ${part.statusText}`
      if (!part || typeof part !== 'object' || Array.isArray(part)) return part
      return Object.fromEntries(Object.entries(part).sort(([a], [b]) => a.localeCompare(b)))
    }),
  )[0]
}

export interface Tools {
  note(...values: unknown[]): void
  /** Renders, and notes the markup. */
  show(tree: ReactNode): Promise<void>
  /** Does something, and notes the markup afterwards. */
  after(action?: () => unknown): Promise<void>
  click(selector: string, init?: MouseEventInit): Promise<void>
}

export type Scenario = (R: Library, tools: Tools) => unknown

export async function notesOf(scenario: Scenario, library: Library) {
  const notes: unknown[] = []
  const note = (...values: unknown[]) => void notes.push(plain(values))
  const after = async (action?: () => unknown) => {
    await step(action, 4)
    note(document.body.innerHTML, location.href)
  }
  for (const level of ['warn', 'error'] as const)
    vi.spyOn(console, level).mockImplementation(() => {})
  history.pushState(null, '', '/')
  try {
    await scenario(library, {
      note,
      after,
      show: (tree) => after(() => render(tree)),
      click: (selector, init) =>
        after(() => {
          const event = new MouseEvent('click', { bubbles: true, cancelable: true, ...init })
          const element = document.querySelector(selector)!
          // jsdom cannot follow a link that the router leaves alone.
          const leave = () =>
            element.localName === 'a' &&
            (note('routed', event.defaultPrevented), event.preventDefault())
          window.addEventListener('click', leave, { once: true })
          element.dispatchEvent(event)
        }),
    })
  } finally {
    cleanup()
    vi.restoreAllMocks()
  }
  return notes
}

/** Where the two majors differ, either is right. */
export async function expectSame(scenario: Scenario) {
  const ours = await notesOf(scenario, libraries.miles)
  const expected = await notesOf(scenario, libraries.seven)
  expect(expected).not.toEqual([])
  if (JSON.stringify(ours) === JSON.stringify(expected)) return
  if (JSON.stringify(ours) !== JSON.stringify(await notesOf(scenario, libraries.eight)))
    expect(ours).toEqual(expected)
}

export async function expectSameAsSix(scenario: Scenario) {
  const expected = await notesOf(scenario, libraries.six)
  expect(expected).not.toEqual([])
  expect(await notesOf(scenario, libraries.milesSix)).toEqual(expected)
}

export const compareSix = (name: string, scenario: Scenario) =>
  test(`version 6: ${name}`, () => expectSameAsSix(scenario))

export const compare = (name: string, scenario: Scenario) => test(name, () => expectSame(scenario))

/** What a call gives, or that it throws. */
export function attempt(call: () => unknown) {
  try {
    return plain(call())
  } catch {
    return 'throws'
  }
}

export const { MODEL_RUNS = '0', MODEL_SEED = '1' } = process.env
export const runs = (usual: number) => ({ numRuns: +MODEL_RUNS || usual, seed: +MODEL_SEED })
