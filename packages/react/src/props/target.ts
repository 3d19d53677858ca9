import type { NamedTarget, Target } from '@miles-router/engine'

export type { CheckedAction, CheckedTarget, ParamsProp } from '@miles-router/engine/bindings'

/** A definition, whatever its types. */
export type DefinedTarget = Exclude<Target, string | NamedTarget>

/** What the type argument of a link may be: a path, or a definition. */
export type TypedTarget = string | DefinedTarget

/** The targets that are not checked. Where the path is not known, a definition is one of them. */
export type Unchecked<To> = NamedTarget | NoInfer<string extends To ? DefinedTarget : never>

/** The props that `Link`, `Form` and `Redirect` share. */
export interface TargetProps {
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
