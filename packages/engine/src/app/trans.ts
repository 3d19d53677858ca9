import { type Core, featureOf } from '../navigation/core.js'
import { trans } from '../navigation/navigate.js'
import type { App } from './types.js'

/** The app's `trans`. It is one function, whether it is reached through the app or without it. */
export function transOf(core: Core): App['trans'] {
  return featureOf(core, 'trans', () => (to, state, options) => trans(core, to, state, options))
}
