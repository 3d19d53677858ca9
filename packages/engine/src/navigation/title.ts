import { copyRequest } from '../request/create.js'
import { hasFailed, type MatchRecord } from '../request/match.js'
import { boundaryOf, enclosing } from '../request/route.js'
import { protect, type Report } from './failure.js'

/** The title of the innermost route that has one and can be seen. */
export function titleOf(report: Report, matches: readonly MatchRecord[]): string {
  const boundaries = matches.filter(hasFailed).map(({ route, error }) => boundaryOf(route, error))
  const match = matches.findLast(
    (other) =>
      other.route.title &&
      !(hasFailed(other) || other.isLoading || other.isRefused) &&
      !enclosing(other.route).some((outer) => outer !== other.route && boundaries.includes(outer)),
  )
  const title = match?.route.title ?? ''
  if (typeof title === 'string') return title
  // A layout shares its request with the page, whose data that has.
  const { request, data } = match!
  const own = request.data === data ? request : copyRequest(request, { data })
  return protect(report, () => title(own)) ?? ''
}
