// Histories for `unstable_HistoryRouter`, which an app can also move from outside React.
import type { History } from '../model/types.js'
import {
  browserLocations,
  hashLocations,
  memoryLocations,
  type MemoryOptions,
} from './histories.js'
import { createNavigator } from './navigator.js'

/** The options of a history of the app's own. */
export interface HistoryOptions {
  window?: Window | undefined
  /** Has no effect, as listeners always hear of pushes and replaces too. */
  v5Compat?: boolean | undefined
}

/** A history on the address bar's path. */
export const createBrowserHistory = (options?: HistoryOptions): History =>
  createNavigator(browserLocations(options?.window))[0]

/** A history on the address bar's fragment. */
export const createHashHistory = (options?: HistoryOptions): History =>
  createNavigator(hashLocations(options?.window))[0]

/** A history in memory. */
export const createMemoryHistory = (options: HistoryOptions & MemoryOptions = {}): History =>
  createNavigator(memoryLocations(options))[0]
