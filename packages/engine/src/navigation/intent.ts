import type { Entry } from '../history/entry.js'
import type {
  NavigateOptions,
  Navigation,
  RouteRequest,
  Target,
  TransOptions,
} from '../request/request.js'

/** A GET or state request that is asked for. */
export interface Intent extends NavigateOptions, Pick<TransOptions, 'address'> {
  method?: 'get' | 'state'
  to: Target
  /** For a request that routes an entry which is already there. */
  entry?: Entry | undefined
  type?: Navigation['type'] | undefined
  /** For a redirect: the URLs that led to it. */
  redirects?: readonly string[] | undefined
  /** What a relative target resolves against, if not the current URL. */
  from?: string | undefined
  /** Sees the request before its first step. */
  prepare?: ((request: RouteRequest) => void) | undefined
  /** Sees the request before any blocker or guard does. They wait for a promise from it. */
  ready?: (request: RouteRequest) => unknown
}
