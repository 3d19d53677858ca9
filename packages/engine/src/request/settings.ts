import type { RouterHistory } from '../history/history.js'
import type { QueryFormat } from '../url/query.js'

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
