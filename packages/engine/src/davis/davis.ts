import { App } from './app.js'
import { hashRouting } from './extensions/hash-routing.js'
import { hash } from './extensions/hash.js'
import { googleAnalytics, mixpanel, title } from './extensions/plugins.js'
import { history } from './history.js'
import { listener } from './listener.js'
import { location } from './location.js'
import { event, logger } from './mixins.js'
import { Davis as namespace } from './namespace.js'
import { page } from './page.js'
import { Request } from './request.js'
import { Route } from './route.js'
import { router } from './router.js'
import type { DavisStatic } from './types/static.js'
import { utils } from './utils.js'

const members: { [Name in keyof DavisStatic]: DavisStatic[Name] } = {
  $: page.jQuery ?? null,
  version: '0.9.9',
  noop() {},
  supported: () => typeof globalThis.history?.pushState === 'function',
  extend: (extension) => extension(namespace),
  utils,
  router,
  event,
  listener,
  logger,
  location,
  history,
  App,
  Route,
  Request,
  hash,
  hashRouting,
  zepto: (target) => void (target.$ = page.Zepto ?? null),
  title,
  googleAnalytics,
  mixpanel,
}

/** Davis as the classic script has it, without the bridge. */
export const Davis: DavisStatic = Object.assign(namespace, members)
