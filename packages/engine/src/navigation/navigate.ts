import { hasEnv } from '../dev.js'
import type { Entry } from '../history/entry.js'
import { MAX_REDIRECTS } from '../limits.js'
import { resolveDocument, tryPath } from '../request/address.js'
import { createRequest, setAddress } from '../request/create.js'
import { asRefused } from '../request/match.js'
import type { NavigateOptions, Target, TransOptions } from '../request/request.js'
import { fillTarget, resolvePath } from '../routing/target.js'
import { lookUp, valuesOf } from '../routing/winners.js'
import { isBlocked } from './blockers.js'
import { loadDocument, stay } from './document-load.js'
import type { Intent } from './intent.js'
import { perform } from './kinds.js'
import type { Steps } from '../maybe-async.js'
import { warnOfRelative, warnOfState } from './warnings.js'
import type { Outcome, Result } from './outcome.js'
import type { Core } from './core.js'
import { type Kind, planNew, planVisit, writeEntry } from './plan.js'
import { createRun, type Run } from './run.js'
import { intentFor, layerOf, shownRequest } from './visits.js'

/** Starts a GET or state request. */
export function navigate(core: Core, intent: Intent): Run {
  const { pages } = core
  const { method = 'get', entry, redirects } = intent
  const run: Run = createRun(core, createRequest(core, method, intent, intent.type), {
    redirects,
    retry() {
      const again = { ...intent, entry: undefined, type: undefined, redirects: undefined }
      const { path, fullPath } = run.request
      const resolved = path && { to: fullPath, params: undefined, query: undefined }
      return navigate(core, { ...again, ...resolved }).outcome
    },
    redirect: (to, options) => redirectFrom(core, run, to, options) ?? { status: 'superseded' },
    onEnd(result) {
      if (hasEnv && process.env.NODE_ENV !== 'production')
        warnOfState(core.routes, run.request, result?.error)
      if (pages.next === run) {
        pages.next = undefined
        core.position.undoMove()
      }
      // The page holds the results from here on.
      if (pages.arrived === run || pages.of(run.request)) run.release()
      else run.abort()
      // A redirect has no result until its destination has one.
      if (result) showFailure(core, run, result)
      else void run.outcome.then((ending) => showFailure(core, run, ending))
      if (!pages.next) core.hooks.trigger('idle')
    },
  })
  if (!core.position.shown) core.position.arrive()
  intent.prepare?.(run.request)
  if (intent.document) void run.start(leaveDocument(core, run, intent))
  else void run.start(entry ? revisit(core, run, intent, entry) : goAnew(core, run, intent))
  return run
}

/** Opens a state route over the page. */
export function trans(
  core: Core,
  to: Target,
  state?: unknown,
  options?: TransOptions,
): Promise<Outcome> {
  return navigate(core, { ...options, method: 'state', to, state }).outcome
}

/** Routes an entry: by default, the one that the history is at. A URL outside the base is not the app's. */
export function visit(core: Core, type: 'load' | 'pop' | 'reload', entry?: Entry): Run | undefined {
  const intent = intentFor(core, type, entry ?? core.position.journal.read())
  return intent && navigate(core, intent)
}

/** Shows what has stopped a navigation, where there is no finished page to stay on. */
function showFailure({ pages }: Core, run: Run, { status, error }: Result): void {
  const page = pages.of(run.request)
  if (page?.loading.delete(run)) {
    const loading = page.matches.filter((match) => match.isLoading)
    pages.reconcile(
      page,
      loading.map((match) => asRefused(match, error)),
    )
  } else if (!pages.page && !pages.next && (error || status === 'halted')) pages.clear({ error })
}

/**
 * Follows the redirect of a run. The user's own navigation comes first: if a newer one is under way,
 * the redirect waits for it, and is followed only if it `isStillWanted` then.
 */
export function followRedirect(
  core: Core,
  run: Run,
  intent: Intent,
  isStillWanted: () => boolean,
): Promise<Outcome> | undefined {
  const { next } = core.pages
  if (!isStillWanted()) return undefined
  if (!next || next.serial <= run.serial) return navigate(core, intent).outcome
  void next.outcome.then(() => void followRedirect(core, run, intent, isStillWanted))
  return undefined
}

/** Follows a redirect of a page or layer. */
export function redirectFrom(
  core: Core,
  run: Run,
  to: Target,
  options?: NavigateOptions,
  mayLoop = core.runs.active.has(run),
): Promise<Outcome> | undefined {
  const { fullPath, method, navigation, signal } = run.request
  const hasEntry = !!core.pages.of(run.request) || navigation.type !== 'push'
  const intent = {
    scroll: navigation.scroll,
    focus: navigation.focus,
    ...options,
    to,
    replace: options?.replace ?? (!options?.push && hasEntry),
    from: method === 'get' ? fullPath : undefined,
    // A page that redirects long after it has loaded is not part of a loop.
    redirects: [...((mayLoop && run.redirects) || []), fullPath],
  }
  return followRedirect(core, run, intent, () => !signal.aborted)
}

function setDestination(
  { settings }: Core,
  { request, redirects = [] }: Run,
  fullPath: string,
): void {
  setAddress(settings, request, fullPath)
  request.params = valuesOf(request)
  if (redirects.length > MAX_REDIRECTS) {
    const urls = [...redirects, fullPath].join(' → ')
    throw new RangeError(`Over the limit of ${MAX_REDIRECTS} redirects: ${urls}`)
  }
}

/** Makes a run the one navigation that may commit. */
function overtake({ pages }: Core, run: Run): void {
  const overtaken = pages.next
  pages.next = run
  if (overtaken !== run) overtaken?.abort(run.request)
}

/** Leaves the app for a new document. */
// oxlint-disable-next-line require-yield -- As steps, so that a refusal becomes the outcome.
function* leaveDocument(core: Core, run: Run, intent: Intent): Steps<Result> {
  const to = fillTarget(core, intent.to, intent)
  const href = resolveDocument(core.settings, to, intent.from)
  const fullPath = tryPath(core.settings, to)
  if (fullPath) setAddress(core.settings, run.request, fullPath)
  // Undoing a Back now would cancel the load.
  core.position.isAway = false
  core.pages.next?.abort()
  // The blockers have been asked about the request that redirected, or never are.
  const force = !!(intent.force || intent.redirects)
  loadDocument(core, href, run, !!intent.replace, force)
  return { status: 'done' }
}

/** A navigation that will write its own entry. A target that is refused overtakes nothing. */
function* goAnew(core: Core, run: Run, intent: Intent): Steps<Result> {
  const { request } = run
  setDestination(core, run, resolvePath(core, intent.to, intent))
  if (hasEnv && process.env.NODE_ENV !== 'production')
    warnOfRelative(core.routes, intent.to, request.method, core.pages.page?.request.path)
  if (core.position.external) {
    run.handOver(core.position.external.take(request, intent))
    return { status: 'done' }
  }

  if (request.method === 'state' || intent.silent) {
    if (!(yield* awaitFirstPage(core))) return { status: 'superseded' }
    // Its page is the one on screen, so a Back that has yet to load is undone.
    core.position.undoMove()
  }
  yield overtake(core, run)
  yield core.position.journal.travelling
  yield intent.ready?.(request)
  const kind = planNew(core, request, intent)
  const isAskable = !intent.redirects && !intent.force && kind !== 'silent'
  return yield* askAndPerform(core, run, intent, kind, isAskable)
}

/** Gives false if the first page was overtaken before it came. */
function* awaitFirstPage(core: Core): Steps<boolean> {
  if (core.pages.page || !core.settings.generateRequestOnPageLoad) return true
  const first = core.pages.next ?? visit(core, 'load')
  const outcome = (yield !core.pages.page && first?.outcome) as Outcome | undefined
  return outcome?.status !== 'superseded'
}

/** A navigation to an entry that the history is at already. */
function* revisit(core: Core, run: Run, intent: Intent, entry: Entry): Steps<Result> {
  const { request } = run
  const { navigation } = request
  const shown = core.position.shown!
  navigation.key = entry.key
  if (entry.line === shown.line) navigation.delta = entry.index - shown.index
  overtake(core, run)
  setDestination(core, run, intent.to as string)
  yield core.position.journal.travelling

  const kind = planVisit(core, request, entry)
  // A move that cannot be measured cannot be undone, so it is accepted.
  const isAskable =
    navigation.type === 'pop' && !intent.force && core.position.journal.canReach(shown)
  const result = yield* askAndPerform(core, run, intent, kind, isAskable)
  const isStillHere =
    core.pages.page?.run === run && core.position.shown === entry && !core.pages.next
  if (entry.layer && isStillHere) yield void navigate(core, layerOf(entry, navigation.type))
  return result
}

/** Asks the blockers, and then does what the kind of navigation does. */
function* askAndPerform(
  core: Core,
  run: Run,
  intent: Intent,
  kind: Kind,
  isAskable: boolean,
): Steps<Result> {
  const { request } = run
  const isSamePage = (request.navigation.isSamePage = kind === 'layer' || kind === 'move')
  const from =
    isAskable && core.blockers.size && (core.pages.layer || !isSamePage) && shownRequest(core)
  if (from) {
    lookUp(core.routes, request)
    if (yield* isBlocked(core.blockers, core.position, { from, to: request }, intent.entry)) {
      return { status: 'blocked' }
    }
  }
  return yield* perform(core, run, kind, () => {
    const entry = intent.entry ?? writeEntry(core, run, intent)
    // A new entry cancels any document that was loading.
    if (request.navigation.delta) stay(core)
    core.position.arrive(entry)
    core.pages.next = undefined
    core.pages.arrived = run
    return entry
  })
}
