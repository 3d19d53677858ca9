import { inDevelopment } from '../dev.js'
import { browserHistory } from '../history/browser.js'
import type { RouterHistory } from '../history/history.js'
import { memoryHistory } from '../history/memory.js'
import { warnOfUnknown } from '../routing/mistakes.js'
import { bracketQuery, type QueryFormat } from '../url/query.js'

/** An app's settings. Change them with `configure`. */
export interface Settings {
  /** Where entries are kept. The default is the browser's, or memory where there is no window. */
  history: RouterHistory
  /** The path at which the app's root lies. The default is the directory of `<base href>`. */
  base: string
  /** Tell `/About` from `/about`. */
  caseSensitive: boolean
  /** Tell `/about/` from `/about`. */
  strictSlash: boolean
  /** Which of several matching routes wins: the first declared, or the most specific. */
  order: 'declared' | 'specific'
  /** How query strings are read and written. */
  query: QueryFormat
  /** The plain links that are routed. */
  linkSelector: string
  /** The plain forms that are routed. */
  formSelector: string
  /** Send an error that nothing displayed to `reportError`, rather than to `app.logger`. */
  throwErrors: boolean
  /** Route a plain link or form even if no route matches it. */
  handleRouteNotFound: boolean
  /** Route the current URL on `start`. */
  generateRequestOnPageLoad: boolean
}

/** The options of `createApp`. A `base` of `null` is none, whatever `<base href>` says. */
export type AppOptions = {
  [Name in keyof Settings]?: Settings[Name] | undefined | (Name extends 'base' ? null : never)
}

export const hasWindow = (): boolean => typeof window !== 'undefined'

export function createSettings(options: AppOptions): Settings {
  const history = options.history ?? (hasWindow() ? browserHistory() : memoryHistory())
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
  inDevelopment(() =>
    warnOfUnknown(createSettings, options, Object.keys(defaults), 'createApp has no option'),
  )
  // For a switch `null` is off. For anything else it is no value.
  const given = Object.entries(options).filter(([name, value]) =>
    value === null ? typeof defaults[name as keyof Settings] === 'boolean' : value !== undefined,
  )
  const base = options.base === undefined ? defaults.base : options.base || ''
  return { ...defaults, ...Object.fromEntries(given), base }
}
