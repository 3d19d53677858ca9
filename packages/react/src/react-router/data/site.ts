import type { RouteRequest } from '@miles-router/engine'
import { createPath, isAbsoluteUrl, stripBasename } from '../model/paths.js'
import { AS_DOCUMENT, AS_REPLACE, refusal, WITH_REVALIDATION } from '../model/responses.js'
import type {
  DataRouteMatch,
  DataRouteObject,
  NavigateOptions,
  Path,
  Submission,
} from '../model/types.js'
import { toPath } from '../session/histories.js'
import type { Session } from '../session/session.js'
import type { Answer } from './call.js'
import type { Store } from './store.js'
import { isMutation, pathFor } from './targets.js'

/** What a navigation carries, besides where it goes. */
export interface Trip extends NavigateOptions {
  submission?: Submission | undefined
  /** Why it cannot be sent. */
  error?: unknown
  /** Its action has run, and has redirected here. */
  isSpent?: boolean
  /** The submission is a fetcher's, and does not show as the navigation's. */
  isFetchers?: boolean
  isRedirect?: boolean
}

/** What the parts of a data router share. */
export interface Site {
  readonly session: Session
  readonly store: Store
  readonly routes: DataRouteObject[]
  /** By the `navigation` of their requests. */
  readonly trips: WeakMap<object, Trip>
  match(path: Path): DataRouteMatch[] | null
  createContext(): unknown
}

export function urlOf({ session }: Site, path: Path): URL {
  const text = createPath({ ...session.entries.encode(path), hash: '' }).replace(/^\/\//, '/.//')
  return new URL(text, session.entries.origin ?? 'http://localhost')
}

export const notFound = ({ pathname }: Path): unknown =>
  refusal(404, `No route matches "${pathname}"`)

/** Where a redirect leads, from the route that gave it. A string is the URL of another document. */
export function destinationOf(
  site: Site,
  { id, value }: Answer,
  from: Path,
  matches: DataRouteMatch[],
): Path | string {
  const { headers } = value as Response
  const { basename } = site.session
  const to = headers.get('Location')!
  const here = urlOf(site, from)
  const path = isAbsoluteUrl(to)
    ? undefined
    : pathFor({ location: from, matches }, basename, to, { fromRouteId: id })
  const url = new URL(path ? createPath(path) : to, here)
  const isInside = url.origin === here.origin && stripBasename(url.pathname, basename) !== null
  if (!isInside || headers.has(AS_DOCUMENT)) return url.href
  return path ?? toPath(url.pathname + url.search + url.hash)
}

/** Follows a redirect with `start`, which is a request's `redirect` or the engine's `navigate`. */
export function follow(
  { session, trips }: Site,
  { value, status }: Answer,
  to: Path | string,
  trip: Trip,
  start: RouteRequest['redirect'],
): void {
  const { headers } = value as Response
  const replace = !!trip.replace || headers.has(AS_REPLACE)
  if (typeof to === 'string') return start(to, { document: true, replace })
  if (headers.has(WITH_REVALIDATION)) session.controls.outdate()
  const { submission } = trip
  const isSentAgain = (status === 307 || status === 308) && isMutation(submission)
  const next: Trip = { ...trip, replace: undefined, isRedirect: true, isSpent: !isSentAgain }
  if (isSentAgain)
    Object.assign(next, {
      submission: { ...submission, formAction: createPath(to) },
      isFetchers: false,
    })
  const options = { replace, force: true, state: { _isRedirect: true } }
  session.go(to, options, start, ({ navigation }) => trips.set(navigation, next))
}
