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

export type Verdict = Pick<Outcome, 'status' | 'error' | 'result'>
