export { createApp } from './app/create-app.js'
export { browserHistory, type BrowserHistoryOptions } from './history/browser.js'
export { hashHistory, type HashHistoryOptions } from './history/hash.js'
export { memoryHistory } from './history/memory.js'
export { pattern, type Pattern, type PatternOptions } from './patterns/pattern.js'
export { isStatusError, notFound, type StatusError, statusError } from './request/status-error.js'

export type { AppOptions } from './app/settings.js'
export type { App, AppEvents, Listener, Plugin } from './app/types.js'
export type { LoadOptions } from './data/load.js'
export type { RouterHistory } from './history/history.js'
export type { Blocker, Transition } from './navigation/blockers.js'
export type { Outcome } from './navigation/outcome.js'
export type { Snapshot } from './navigation/store.js'
export type { Register } from './patterns/register.js'
export type { ParamsFor, ParamsOf, PathParams } from './patterns/types.js'
export type { Match } from './request/match.js'
export type {
  Locals,
  NamedTarget,
  NavigateOptions,
  Navigation,
  RequestHelpers,
  RouteRequest,
  Target,
  TransOptions,
} from './request/request.js'
export type {
  FilterFunction,
  Found,
  Handler,
  Load,
  Loaded,
  Loader,
  Meta,
  Route,
  RouteOptions,
  ViewKinds,
} from './request/route.js'
export type { Settings } from './request/settings.js'
export type { Filter } from './routing/filters.js'
export type { Fields, FieldValue } from './url/fields.js'
export type { Query, QueryFormat, QueryValue } from './url/query.js'
