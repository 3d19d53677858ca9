import { type MatchRecord, renew, type Routed } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { enclosing } from '../request/route.js'
import type { Report } from './failure.js'
import type { Guard, Run } from './run.js'
import { entitle, titleOf } from './title.js'

/** A page, or the layer over it, at one moment. A change makes a new one. */
export interface Scene extends Routed {
  /** The navigation that brought it. It goes stale when the scene goes. */
  readonly run: Run
  /** Routes that belong here, and that a guard keeps off the screen. */
  readonly refused: readonly MatchRecord[]
  /** The guards that let it in, at the latest asking. */
  readonly passed: ReadonlySet<Guard>
  /** The `Freshness` version under which its data was loaded. */
  readonly version: number
  /** The title that it was given, which wins over its routes'. */
  readonly title: string
}

/** What a scene has on screen, and what it is kept from having. */
export type Cast = Pick<Scene, 'request' | 'matches' | 'refused'>

/** Matches from several sources, parents first. */
export function inOrder(matches: readonly MatchRecord[]): MatchRecord[] {
  return matches.toSorted((a, b) => enclosing(a.route).length - enclosing(b.route).length)
}

/** The same routes on new requests, which have `changes` and the data of their matches. */
export function recast({ request, matches, refused }: Cast, changes: Partial<RouteRequest>): Cast {
  const all = renew({ request, matches: [...matches, ...refused] }, changes)
  return {
    request: all.request,
    matches: all.matches.slice(0, matches.length),
    refused: all.matches.slice(matches.length),
  }
}

/** The same routes on new requests, with the title that their data now gives. */
export function retitle(report: Report, scene: Scene, changes: Partial<Cast>): Cast {
  const cast = recast({ ...scene, ...changes }, {})
  cast.request.title = entitle(scene.title || titleOf(report, cast.matches), cast.matches)
  return cast
}
