import { hasEnv } from '../dev.js'
import { browserHistory } from '../history/browser.js'
import type { Settings } from '../request/settings.js'
import { warnOfUnknown } from '../routing/warnings.js'
import { bracketQuery } from '../url/query.js'

/** The options of `createApp`. A `base` of `null` is none, whatever `<base href>` says. */
export type AppOptions = {
  [Name in keyof Settings]?: Settings[Name] | undefined | (Name extends 'base' ? null : never)
}

export function createSettings(options: AppOptions): Settings {
  const history = options.history ?? browserHistory()
  const baseHref = history.baseHref?.()
  const defaults: Settings = {
    history,
    base: baseHref ? new URL(baseHref).pathname.replace(/\/[^/]*$/, '') : '',
    caseSensitive: false,
    strictSlash: false,
    order: 'declared',
    query: bracketQuery,
    linkSelector: 'a',
    formSelector: 'form',
    throwErrors: true,
    handleRouteNotFound: false,
    generateRequestOnPageLoad: true,
  }
  // Once for all apps, as a server makes one for each request.
  if (hasEnv && process.env.NODE_ENV !== 'production') {
    warnOfUnknown(createSettings, options, Object.keys(defaults), 'createApp has no option')
  }
  // For a switch `null` is off. For anything else it is no value.
  const given = Object.entries(options).filter(([name, value]) =>
    value === null ? typeof defaults[name as keyof Settings] === 'boolean' : value !== undefined,
  )
  const base = options.base === undefined ? defaults.base : options.base || ''
  return { ...defaults, ...Object.fromEntries(given), base }
}
