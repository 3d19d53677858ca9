import { inDevelopment } from '../dev.js'
import type { Entry } from '../history/entry.js'
import { MAX_REDIRECTS } from '../limits.js'
import { resolveDocument, tryPath } from '../request/address.js'
import { setAddress } from '../request/create.js'
import type { NavigateOptions, Target } from '../request/request.js'
import { fillTarget, locate } from '../routing/target.js'
import { lookUp, valuesOf } from '../routing/winners.js'
import { isBlocked } from './blockers.js'
import type { Intent } from './intent.js'
import { kinds } from './kinds.js'
import type { Steps } from './maybe-async.js'
import { warnOfRelative, warnOfState } from './mistakes.js'
import type { Outcome, Verdict } from './outcome.js'
import type { Parts } from './parts.js'
import { type Kind, planNew, planVisit, writeEntry } from './plan.js'
import type { Run } from './run.js'
import { intentFor, layerOf, shownRequest } from './visits.js'

/** Starts a GET or state request. */
export function navigate(parts: Parts, intent: Intent): Run {
  const { stage, position } = parts
  const { method = 'get', entry, trail } = intent
  const request = parts.createRequest(method, intent, intent.type)
  const showFailure = ({ error }: Verdict): void => {
    if (error && !stage.page && !stage.next) stage.showFailure(error)
  }
  const run = parts.runs.create(request, {
    trail,
    retry() {
      const again = { ...intent, entry: undefined, type: undefined, trail: undefined }
      const resolved = request.path && { to: request.fullPath, params: undefined, query: undefined }
      return navigate(parts, { ...again, ...resolved }).outcome
    },
    redirect: (to, options) => redirectFrom(parts, run, to, options),
    onEnd(verdict) {
      inDevelopment(() => warnOfState(parts.routes, request, verdict?.error))
      if (stage.next === run) {
        stage.withdraw()
        position.restore()
      }
      if (stage.arrived !== run.serial && !stage.sceneOf(request)) run.makeStale()
      if (stage.next) return
      // A redirect has no verdict until its destination has one.
      if (verdict) showFailure(verdict)
      else void run.outcome.then(showFailure)
      parts.hooks.trigger('idle')
    },
  })
  if (!position.shown) position.arrive()
  intent.prepare?.(request)
  if (intent.document) void run.start(leaveDocument(parts, run, intent))
  else void run.start(entry ? revisit(parts, run, intent, entry) : goAnew(parts, run, intent))
  return run
}

/** Routes an entry: by default, the one that the history is at. A URL outside the base is not the app's. */
export function visit(
  parts: Parts,
  type: 'load' | 'pop' | 'reload',
  entry?: Entry,
): Run | undefined {
  const intent = intentFor(parts, type, entry ?? parts.position.journal.read())
  return intent && navigate(parts, intent)
}

/** Follows a redirect of a page or layer, unless a newer navigation is under way. */
export function redirectFrom(
  parts: Parts,
  run: Run,
  to: Target,
  options?: NavigateOptions,
  continuesTrail = parts.runs.active.has(run),
): Promise<Outcome> | undefined {
  const { next } = parts.stage
  if (next && next.serial > run.serial) return undefined
  const { fullPath, method, navigation } = run.request
  const hasEntry = !!parts.stage.sceneOf(run.request) || navigation.type !== 'push'
  return navigate(parts, {
    scroll: navigation.scroll,
    focus: navigation.focus,
    ...options,
    to,
    replace: options?.replace ?? (!options?.push && hasEntry),
    from: method === 'get' ? fullPath : undefined,
    // A page that redirects long after it has loaded is not part of a loop.
    trail: [...(continuesTrail ? run.trail : []), fullPath],
  }).outcome
}

function address({ settings }: Parts, { request, trail }: Run, fullPath: string): void {
  setAddress(settings, request, fullPath)
  request.params = valuesOf(request)
  if (trail.length > MAX_REDIRECTS) {
    const urls = [...trail, fullPath].join(' → ')
    throw new RangeError(`Over the limit of ${MAX_REDIRECTS} redirects: ${urls}`)
  }
}

/** Leaves the app for a new document. */
// oxlint-disable-next-line require-yield -- As steps, so that a refusal becomes the outcome.
function* leaveDocument(parts: Parts, run: Run, intent: Intent): Steps<Verdict> {
  const { settings, routes, position } = parts
  const to = fillTarget(routes, intent.to, intent)
  const href = resolveDocument(settings, to, intent.from)
  const fullPath = tryPath(settings, to)
  if (fullPath) setAddress(settings, run.request, fullPath)
  // Undoing a Back now would cancel the load.
  position.accept()
  parts.stage.next?.makeStale()
  // The blockers have been asked about the request that redirected, or never are.
  const force = !!(intent.force || intent.trail)
  parts.departure.leave(href, run, { replace: !!intent.replace, force })
  return { status: 'done' }
}

/** A navigation that will write its own entry. A target that is refused overtakes nothing. */
function* goAnew(parts: Parts, run: Run, intent: Intent): Steps<Verdict> {
  const { stage, position, routes } = parts
  const { request } = run
  address(parts, run, locate(routes, intent.to, intent))
  inDevelopment(() => warnOfRelative(routes, intent.to, request.method, stage.page?.request.path))
  if (position.keeper) {
    run.handOver(position.keeper.take(request, intent))
    return { status: 'done' }
  }

  if (request.method === 'state' || intent.silent) {
    if (!(yield* awaitFirstPage(parts))) return { status: 'superseded' }
    // Its page is the one on screen, so a Back that has yet to load is undone.
    position.restore()
  }
  yield stage.overtake(run)
  yield position.journal.travelling
  yield intent.ready?.(request)
  const kind = planNew(parts, request, intent)
  const isAskable = !intent.trail && !intent.force && kind !== 'silent'
  return yield* perform(parts, run, intent, kind, isAskable)
}

/** Gives false if the first page was overtaken before it came. */
function* awaitFirstPage(parts: Parts): Steps<boolean> {
  const { stage, settings } = parts
  if (stage.page || !settings.generateRequestOnPageLoad) return true
  const first = stage.next ?? visit(parts, 'load')
  const outcome = (yield !stage.page && first?.outcome) as Outcome | undefined
  return outcome?.status !== 'superseded'
}

/** A navigation to an entry that the history is at already. */
function* revisit(parts: Parts, run: Run, intent: Intent, entry: Entry): Steps<Verdict> {
  const { stage, position } = parts
  const { request } = run
  const { navigation } = request
  const shown = position.shown!
  navigation.key = entry.key
  if (entry.line === shown.line) navigation.delta = entry.index - shown.index
  stage.overtake(run)
  address(parts, run, intent.to as string)
  yield position.journal.travelling

  const kind = planVisit(parts, request, entry)
  // A move that cannot be measured cannot be undone, so it is accepted.
  const isAskable = navigation.type === 'pop' && !intent.force && position.journal.canReach(shown)
  const verdict = yield* perform(parts, run, intent, kind, isAskable)
  const isStillHere = stage.page?.run === run && position.shown === entry && !stage.next
  if (entry.layer && isStillHere) yield void navigate(parts, layerOf(entry, navigation.type))
  return verdict
}

/** Asks the blockers, and then does what the kind of navigation does. */
function* perform(
  parts: Parts,
  run: Run,
  intent: Intent,
  kind: Kind,
  isAskable: boolean,
): Steps<Verdict> {
  const { stage, position, blockers } = parts
  const { request } = run
  const isSamePage = (request.navigation.isSamePage = kind === 'layer' || kind === 'move')
  const from = isAskable && blockers.all.size && (stage.layer || !isSamePage) && shownRequest(parts)
  if (from) {
    lookUp(parts.routes, request)
    if (yield* isBlocked(blockers, position, { from, to: request }, intent.entry)) {
      return { status: 'blocked' }
    }
  }
  return yield* kinds[kind](parts, run, () => {
    const entry = intent.entry ?? writeEntry(parts, run, intent)
    // A new entry cancels any document that was loading.
    if (request.navigation.delta) parts.departure.release()
    position.arrive(entry)
    stage.arrive(run)
    return entry
  })
}
