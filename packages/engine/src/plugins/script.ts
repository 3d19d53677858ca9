// The classic script: the engine and its plugins as `window.Miles`.
import * as engine from '../index.js'
import * as plugins from './index.js'

Object.assign(globalThis, { Miles: { ...engine, ...plugins } })
