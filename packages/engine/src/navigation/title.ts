import { hasFailed, type MatchRecord } from '../request/match.js'
import { protect, type Report } from './failure.js'

/** The title of the innermost route that has one. */
export function titleOf(report: Report, matches: readonly MatchRecord[]): string {
  const match = matches.findLast((other) => other.route.title && !hasFailed(other))
  const title = match?.route.title ?? ''
  return typeof title === 'string' ? title : (protect(report, () => title(match!.request)) ?? '')
}

/** Gives a title to requests that are not published yet. */
export function entitle(title: string, matches: readonly MatchRecord[]): string {
  for (const { request } of matches) request.title = title
  return title
}
