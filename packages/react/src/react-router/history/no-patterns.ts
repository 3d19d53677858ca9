// Takes the place of `patterns.ts` in a build with `reactRouter()`, where the app has them already.
import type { Plugin } from '@miles-router/engine'

export const patterns = (): Plugin => () => {}
