import { featureOf } from '../navigation/core.js'
import { requestMethods } from '../request/create.js'
import { type BareApp, coreOf } from './bare-app.js'
import type { App } from './types.js'

/** Adds methods to an app's requests. From the first call on, they have a prototype of their own. */
export function addHelpers(app: BareApp, methods: Parameters<App['helpers']>[0]): void {
  const core = coreOf(app)
  const prototype = featureOf(core, 'helpers', () => Object.create(requestMethods) as object)
  core.requestPrototype = Object.assign(prototype, methods)
}
