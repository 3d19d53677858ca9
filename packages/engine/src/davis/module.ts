// Apart from the entry, so that a bundle which imports only `bridge` holds no second Davis.
import { bridge } from './bridge/index.js'
import { Davis as classic } from './davis.js'
import type { DavisStatic } from './types/static.js'

bridge(classic)

/** Davis.js 0.9.9: call it to make an app, or use its members. */
export const Davis: DavisStatic = classic
