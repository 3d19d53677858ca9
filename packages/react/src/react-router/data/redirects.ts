import { createPath, isAbsoluteUrl, stripBasename, toPath } from '../model/paths.js'
import { AS_DOCUMENT, AS_REPLACE, WITH_REVALIDATION } from '../model/responses.js'
import type { DataRouteMatch, Path } from '../model/types.js'
import type { Result } from './call.js'
import { type NavigationDetails, type RouterParts, urlOf } from './parts.js'
import { isMutation, pathFor } from './targets.js'

/** A redirect, with where it leads. A string is the URL of another document. */
export interface Redirect {
  response: Response
  to: Path | string
}

/** Resolves a redirect from the route that gave it. */
export function readRedirect(
  parts: RouterParts,
  { id, value }: Result,
  { location, matches }: { location: Path; matches: DataRouteMatch[] },
): Redirect {
  const response = value as Response
  const given = response.headers.get('Location')!
  const here = urlOf(parts, location)
  const path = isAbsoluteUrl(given)
    ? undefined
    : pathFor({ location, matches }, parts, given, { fromRouteId: id })
  const url = new URL(path ? createPath(path) : given, here)
  const isInside =
    url.origin === here.origin && stripBasename(url.pathname, parts.basename) !== null
  if (!isInside || response.headers.has(AS_DOCUMENT)) return { response, to: url.href }
  return { response, to: path ?? toPath(url.pathname + url.search + url.hash) }
}

/** What the navigation that follows a redirect carries. A 307 or 308 sends the submission again. */
export function detailsAfter(
  { controls }: RouterParts,
  { response: { status, headers }, to }: Redirect,
  details: NavigationDetails,
): NavigationDetails {
  const { submission } = details
  if (headers.has(WITH_REVALIDATION)) controls.invalidate()
  const hasActed = status < 307 || !isMutation(submission)
  return {
    ...details,
    ...(!hasActed && {
      submission: { ...submission, formAction: createPath(to as Path) },
      isFetchers: false,
    }),
    replace: !!details.replace || headers.has(AS_REPLACE),
    state: { _isRedirect: true },
    isRedirect: true,
    hasActed,
  }
}
