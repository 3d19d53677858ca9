// The seam for a binding to a UI library. It changes with `@miles-router/react`, and is not for apps.
export {
  bindingOf,
  needsControl,
  pageRequest,
  type PendingKind,
  pendingOf,
  screenOf,
  setLocals,
} from './bindings/binding.js'
export {
  type Controls,
  addAllMembers,
  addFullPatterns,
  type ControlledApp,
  controlsOf,
  type PreparedOptions,
  takeEveryPath,
} from './bindings/controls.js'
export { createKey } from './history/entry.js'
export { announceWrite, hearWrites } from './history/neighbours.js'
export type { LoaderResult } from './request/match.js'
export { loadTarget, type TargetLoad, watchData } from './bindings/data.js'
export { keepRunning, resume } from './bindings/lifetime.js'
export { addBlocker, navigateWhenReady, redirectShown, transFor } from './bindings/navigate.js'
export { draftOf, keysSetIn, setQuery } from './bindings/query.js'
export { checkPost, type Serving, serve } from './bindings/serve.js'
export type {
  Binding,
  BoundMatch,
  BoundRoute,
  Declared,
  Group,
  GroupMatches,
  Tree,
} from './bindings/types.js'

export { groupMatches } from './bindings/routes/group-matches.js'
export { createGroup, createTree } from './bindings/routes/groups.js'
export { detach, insert, mount, retain } from './bindings/routes/mount.js'
export { matcherOf, pathOfMatch } from './bindings/routes/patterns.js'
export { createBoundRoute, prefixOf } from './bindings/routes/route.js'
export { delayShown, expectShown } from './bindings/routes/sync.js'

export { followLink, prefetchLink, trackLink } from './bindings/links/track.js'

export { type FormHandle, sendForm } from './bindings/forms/send.js'
export {
  isSameForm,
  type Sent,
  servedFormsOf,
  type ServedPage,
  type Submission,
} from './bindings/forms/served.js'
export { submissionsOf } from './bindings/forms/submissions.js'

export type { FormMark, HydrationData, ServedSubmission } from './bindings/hydration/data.js'
export { hydrate } from './bindings/hydration/hydrate.js'
export { DATA_ATTRIBUTE, findDataScript } from './bindings/hydration/script.js'
export {
  type Codec,
  createReadable,
  PART_ATTRIBUTE,
  type Serialized,
} from './bindings/hydration/serialized.js'

export { type BareApp, createBareApp } from './app/bare-app.js'
export { withHistory } from './app/create-app.js'
export { toFullApp } from './app/full-app.js'
export { explain, hasEnv, warnOnce } from './dev.js'
export { claimEvent } from './dom/listener.js'
export { loadChunk } from './dom/load-chunk.js'
export { MAX_FIELDS } from './limits.js'
export { watchPromises } from './navigation/call-load.js'
export type { Screen } from './navigation/pages.js'
export { hold } from './navigation/results.js'
export type {
  CheckedAction,
  CheckedPattern,
  CheckedTarget,
  ParamsProp,
} from './patterns/register.js'
export type { BuildParams } from './patterns/types.js'
export { enclosing, isFallback, type KnownParams } from './request/route.js'
export { isNotFound } from './request/status-error.js'
export { warnOfRepeat, warnOfUnknown } from './routing/warnings.js'
export { decode } from './url/decode.js'
export { joinPaths } from './url/split.js'
