// What a binding to a UI library needs. It changes with `@miles-router/react`, and is not for apps.
export {
  type Binding,
  bindingOf,
  hold,
  pageRequest,
  type Screen,
  screenOf,
  takeSeed,
} from './bindings/binding.js'
export {
  type BoundRoute,
  catchesErrors,
  createBoundRoute,
  type Declared,
} from './bindings/bound-route.js'
export { attach, createTree, type Group, type Tree } from './bindings/groups.js'
export { isAppClick, trackLink } from './bindings/links.js'
export { draftOf, keysSetIn, setQuery } from './bindings/query.js'
export { claimSeed, SEED_ATTRIBUTE, seedFor, type Seeds } from './bindings/seed.js'
export type { FormHandle, Submission } from './bindings/submissions.js'
export { detach, retain, sync } from './bindings/sync.js'
export { type BoundMatch, type View, viewOf } from './bindings/view.js'

export { toHref } from './app/address.js'
export { inDevelopment, warnOnce } from './dev.js'
export { claimEvent } from './dom/listener.js'
export { routeSubmit } from './dom/route-form.js'
export { hasRoute } from './dom/route-link.js'
export { enclosing } from './navigation/filters.js'
export { redirectShown } from './bindings/redirect.js'
export { warnOfRepeat, warnOfUnknown } from './routing/mistakes.js'
export { isFallback } from './routing/route.js'
export { joinPaths } from './url/split.js'
export type { BuildParams } from './patterns/types.js'
export type { KnownParams } from './routing/route.js'
export type {
  CheckedAction,
  CheckedPattern,
  CheckedTarget,
  ParamsProp,
} from './patterns/register.js'
