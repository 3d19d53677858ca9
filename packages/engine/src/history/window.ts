import type { RouterHistory } from './history.js'

/** The script's own window, if it has a page. React Native has a `window` and nothing in it. */
export function pageWindow(): Window | undefined {
  return globalThis.window?.document ? window : undefined
}

/** The window whose links, forms and unloading are the app's. */
export function windowOf(history: RouterHistory): Window | undefined {
  return history.window ?? pageWindow()
}
