import type { NavigateOptions } from '@miles-router/engine'

export type { CheckedAction, CheckedTarget, ParamsProp } from '@miles-router/engine/bindings'

/** The props that `Link`, `Form` and `Redirect` share. */
export interface TargetProps {
  /** Merged into the target's query. A function gets the page's query, and gives the values. */
  query?: NavigateOptions['query']
  /** Overwrite the current entry instead of adding one. */
  replace?: boolean | undefined
  /** Add an entry even for the current URL. */
  push?: boolean | undefined
  /** Ask no blocker. */
  force?: boolean | undefined
  /** `false` leaves the focus where it is. */
  focus?: boolean | undefined
  /** Kept with the entry, and given back as `request.state`. */
  state?: unknown
  /** `false` keeps the scroll position. */
  scroll?: boolean | undefined
}
