export { createApp } from './app/create-app.js'
export { browserHistory, type BrowserHistoryOptions } from './history/browser.js'
export { hashHistory, type HashHistoryOptions } from './history/hash.js'
export { memoryHistory } from './history/memory.js'
export { pattern, type Pattern, type PatternOptions } from './patterns/pattern.js'

export type { NamedTarget, Target } from './app/address.js'
export type { AppOptions, Settings } from './app/settings.js'
export type { App, AppEvents, Listener, Plugin } from './app/types.js'
export type { RouterHistory } from './history/history.js'
export type { Blocker, Transition } from './navigation/blockers.js'
export type {
  Locals,
  NavigateOptions,
  Navigation,
  RequestHelpers,
  RouteRequest,
} from './navigation/request.js'
export type { Outcome } from './navigation/run.js'
export type { Match, Snapshot } from './navigation/store.js'
export type { Register } from './patterns/register.js'
export type { ParamsFor, ParamsOf, PathParams } from './patterns/types.js'
export type { Filter } from './routing/registry.js'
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
} from './routing/route.js'
export type { Fields, FieldValue } from './url/fields.js'
export type { Query, QueryFormat, QueryValue } from './url/query.js'
