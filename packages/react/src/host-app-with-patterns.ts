// Takes the place of `host-app.ts` in a build with `reactRouter()`.
import { createBareApp } from '@miles-router/engine/bindings'
import { fullPatterns } from '@miles-router/engine/plugins'

export const createHostApp: typeof createBareApp = (options) => {
  const app = createBareApp(options)
  app.use(fullPatterns())
  return app
}
