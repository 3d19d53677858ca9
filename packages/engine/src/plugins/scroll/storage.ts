import { CAPACITY } from '../support/recent.js'

/** The `[left, top]` of each scrolling element, by name. The window's name is empty. */
export type Positions = Record<string, [left: number, top: number] | undefined>

// Format 1 is `{ v: 1, entries: [[entryKey, positions], …] }`, oldest first.
const STORAGE_KEY = 'miles:scroll'

/** The positions of this tab's entries. Damaged data, or that of an unknown version, is none. */
export function loadPositions(window: Window): Map<string, Positions> {
  try {
    const { v, entries } = JSON.parse(window.sessionStorage.getItem(STORAGE_KEY)!) as {
      v: unknown
      entries: [string, Positions][]
    }
    return new Map(v === 1 ? entries : [])
  } catch {
    return new Map()
  }
}

/** Adds to what the tab's other documents have stored. */
export function storePositions(window: Window, all: Map<string, Positions>): void {
  try {
    const entries = [...new Map([...loadPositions(window), ...all])].slice(-CAPACITY)
    window.sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ v: 1, entries }))
  } catch {
    // Storage is full or denied. Positions then last as long as the document.
  }
}
