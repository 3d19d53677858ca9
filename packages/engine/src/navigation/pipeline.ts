import { inDevelopment } from '../dev.js'
import { isFallback, type RouteRecord } from '../request/route.js'
import { lookUpAndAdmit } from './admission.js'
import { halt } from './failure.js'
import { passFilters } from './filters.js'
import { handle, type Handling, hasAnswered } from './handlers.js'
import { all, attempt, type Steps } from './maybe-async.js'
import { warnOfNoRoute } from './mistakes.js'
import type { Verdict } from './outcome.js'
import type { Parts } from './parts.js'
import { recall, type Recalled } from './recall.js'
import type { Guard, Run } from './run.js'
import type { Scene } from './scene.js'
import { STAY } from './steps.js'
import { entitle, titleOf } from './title.js'

type Needs = Omit<Parts, 'position' | 'blockers' | 'departure'>

/**
 * The way of a page, a layer or a mutation: lookup, admission, commit, handlers, after filters.
 * A mutation has no `commit`.
 */
export function* answer(parts: Needs, run: Run, commit?: (scene: Scene) => void): Steps<Verdict> {
  const { events, freshness, stage } = parts
  const { request } = run
  const passed = new Set<Guard>()
  // A mutation that ends while a guard waits outdates what the guards before it have said.
  const { version } = freshness
  let recalled: Recalled | undefined

  parts.store.addPending(run)
  const matches = yield* lookUpAndAdmit(parts, run, passed, {
    onPass: () => void events.trigger('lookupRoute', request),
    recall(wanted) {
      if (request.method !== 'get' || request.navigation.type === 'reload') return []
      return attempt(
        () => recall(parts, request, wanted),
        (found) => (recalled = found).matches,
      )
    },
    alongside: (wanted) =>
      attempt(
        () => all(events.collect('load', request, wanted)),
        (results) => results.includes(STAY) && !run.isOver && run.handOver({ status: 'halted' }),
      ),
  })
  if (!matches) return halt(events, request)

  if (commit) {
    const { title } = request
    request.title = entitle(title || titleOf(parts.report, matches), matches)
    yield all(events.collect('beforeCommit', request, matches))
    if (recalled?.stale?.length) freshness.outdate()
    yield commit({ run, request, matches, refused: [], passed, version, title })
    yield all(events.collect('commit', request))
  }

  const route = request.route as RouteRecord | undefined
  const status = route && !isFallback(route) ? 'done' : 'not-found'
  const handling: Handling = { run, matches, passed, verdict: { status } }
  yield* handle(parts, handling)
  // A binding knows better when its own routes are on screen.
  if (stage.page?.run === run && !matches.some((match) => match.route.group)) {
    inDevelopment(() => parts.routes.sources.length || warnOfNoRoute(parts.routes, request))
    yield parts.display.announce(stage.page.request)
  }
  if (hasAnswered(handling.verdict)) {
    const handled = { request: run.request, matches: handling.matches }
    yield* passFilters(parts, run, 'after', handled, new Set())
  }
  return handling.verdict
}
