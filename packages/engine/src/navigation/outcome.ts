import type { RouteRequest } from '../request/request.js'

/** How a request ended. After redirects, it describes the last one. */
export interface Outcome {
  /** `halted` is by a filter, `blocked` by a blocker, and `superseded` by a newer navigation. */
  status: 'done' | 'halted' | 'blocked' | 'superseded' | 'not-found' | 'error'
  /** The request that ended. */
  request: RouteRequest
  /** What was thrown, when the status is `error`. */
  error?: unknown
  /** What the handler returned. */
  result?: unknown
  /** Makes the request again. */
  retry(): Promise<Outcome>
}

/** How a run ended, before its request is added. */
export type Result = Pick<Outcome, 'status' | 'error' | 'result'>
