// The seam for a binding to a UI library. It changes with `@miles-router/react`, and is not for apps.
export { type Binding, bindingOf, needsControl } from './bindings/binding.js'
export { hold, resume } from './bindings/hold.js'
export {
  type BoundRoute,
  catchesErrors,
  createBoundRoute,
  type Declared,
  prefixOf,
} from './bindings/bound-route.js'
export { type Controls, controlsOf } from './bindings/controls.js'
export { watchData } from './bindings/data.js'
export { sendForm } from './bindings/forms.js'
export { createGroup, createTree, type Group, type Tree } from './bindings/groups.js'
export { hydrateTree, findServedGroup } from './bindings/hydration.js'
export { isAppClick, trackLink } from './bindings/links.js'
export { matcherOf, pathOfMatch } from './bindings/matches.js'
export { navigateWhenReady, redirectShown } from './bindings/navigate.js'
export {
  type Codec,
  createReadable,
  PART_ATTRIBUTE,
  type Serialized,
} from './bindings/serialized.js'
export { draftOf, keysSetIn, setQuery } from './bindings/query.js'
export { pageRequest, pendingOf, type Screen, screenOf } from './bindings/screen.js'
export {
  type FormMark,
  DATA_ATTRIBUTE,
  servedRouteFor,
  type HydrationData,
  type ServedSubmission,
} from './bindings/hydration-data.js'
export { checkPost, type Serving, serve } from './bindings/serve.js'
export { type FormHandle, isSameForm, type Sent, type Submission } from './bindings/submissions.js'
export { detach, insert, mount, remove, reportShown, retain } from './bindings/mounting.js'
export { delayShown, expectShown } from './bindings/sync.js'
export { type BoundMatch, type View, viewOf } from './bindings/view.js'

export { inDevelopment } from './dev.js'
export { claimEvent } from './dom/listener.js'
export { loadChunk } from './dom/load-chunk.js'
export { enclosing, isFallback } from './request/route.js'
export { warnOfRepeat, warnOfUnknown } from './routing/mistakes.js'
export { watchPromises } from './navigation/call-load.js'
export { MAX_FIELDS } from './limits.js'
export { decode } from './url/decode.js'
export { joinPaths } from './url/split.js'
export type { PendingKind } from './navigation/store.js'
export type {
  CheckedAction,
  CheckedPattern,
  CheckedTarget,
  ParamsProp,
} from './patterns/register.js'
export type { BuildParams } from './patterns/types.js'
export type { KnownParams } from './request/route.js'
