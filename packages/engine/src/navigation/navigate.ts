import { fillTarget, fromHistory, resolveTarget, type Target } from '../app/address.js'
import type { Core } from '../app/core.js'
import type { Entry } from '../history/entry.js'
import { MAX_REDIRECTS } from '../limits.js'
import { isRecord } from '../url/fields.js'
import { isBlocked } from './blockers.js'
import { arrive, commitLayer, commitMove, commitPage, returnToShown, writeEntry } from './commit.js'
import { loadDocument } from './load-document.js'
import type { Steps } from './maybe-async.js'
import { routeSteps } from './pipeline.js'
import { isOnShownPage, planEntry } from './plan.js'
import { refreshIfOutdated } from './refresh.js'
import {
  createRequest,
  type NavigateOptions,
  type Navigation,
  type RouteRequest,
  setAddress,
} from './request.js'
import { createRun, type Outcome, type Run, type Verdict } from './run.js'
import { publish } from './store.js'

/** A GET or state request that is asked for. */
export interface Intent extends NavigateOptions {
  method?: 'get' | 'state'
  to: Target
  /** For a request that routes an entry which is already there. */
  entry?: Entry | undefined
  type?: Navigation['type'] | undefined
  /** For a redirect: the URLs that led to it. */
  trail?: string[] | undefined
  /** What a relative target resolves against, if not the current URL. */
  from?: string | undefined
  /** Sees the request before its first step. */
  prepare?: (request: RouteRequest) => void
}

/** Starts a GET or state request. */
export function navigate(core: Core, intent: Intent): Run {
  const { method = 'get', entry } = intent
  const request = createRequest(core, method, intent, intent.type)
  const run = createRun(core, request, {
    retry() {
      const again = { ...intent, entry: undefined, type: undefined, trail: undefined }
      const resolved = request.path && { to: request.fullPath, params: undefined, query: undefined }
      return navigate(core, { ...again, ...resolved }).outcome
    },
    redirect: (to, options) => redirectFrom(core, run, to, options),
    onEnd(verdict) {
      if (core.next === run) {
        core.next = undefined
        returnToShown(core)
      }
      if (!run.isCommitted) run.makeStale()
      // With no page to stay on, the error is all that there is to show.
      if (verdict?.error && !core.page && !core.next) publish(core, { error: verdict.error })
      if (!core.next) refreshIfOutdated(core)
    },
  })
  run.trail = intent.trail ?? []
  core.shown ??= core.journal.read()
  if (entry) {
    request.navigation.key = entry.key
    if (entry.line === core.shown.line) request.navigation.delta = entry.index - core.shown.index
  }
  intent.prepare?.(request)
  void run.start(intent.document ? loadDocument(core, intent) : navigationSteps(core, run, intent))
  return run
}

/** Follows a redirect of a page or layer, unless a newer navigation is under way. */
export function redirectFrom(
  core: Core,
  run: Run,
  to: Target,
  options?: NavigateOptions,
  continuesTrail = core.runs.has(run),
): Promise<Outcome> | undefined {
  if (core.next && core.next.serial > run.serial) return undefined
  const { fullPath, method, navigation } = run.request
  return navigate(core, {
    scroll: navigation.scroll,
    focus: navigation.focus,
    ...options,
    to,
    replace:
      options?.replace ?? (!options?.push && (run.isCommitted || navigation.type !== 'push')),
    from: method === 'get' ? fullPath : undefined,
    // A page that redirects long after it has loaded is not part of a loop.
    trail: [...(continuesTrail ? run.trail : []), fullPath],
  }).outcome
}

/** Routes the entry that the history is at. A URL outside the base is not the app's. */
export function visit(
  core: Core,
  type: 'load' | 'pop' | 'reload',
  entry = core.journal.read(),
): Run | undefined {
  const to = fromHistory(core, entry.url)
  if (!to) return undefined
  const isLayerOnly = type === 'pop' && entry.layer && isOnShownPage(core, entry)
  return navigate(
    core,
    isLayerOnly
      ? layerOf(entry, type)
      : { to, entry, type, state: entry.state, title: entry.title },
  )
}

function layerOf(entry: Entry, type: Navigation['type']): Intent {
  return { method: 'state', to: entry.layer!.path, state: entry.layer!.state, entry, type }
}

/** Makes a run the one navigation that may commit. */
function overtake(core: Core, run: Run): void {
  const overtaken = core.next
  core.next = run
  if (overtaken !== run) overtaken?.makeStale(run.request)
}

function* navigationSteps(core: Core, run: Run, intent: Intent): Steps<Verdict> {
  const { request } = run
  const { navigation } = request
  const { entry, to, trail } = intent
  const isLayer = request.method === 'state'

  // A target that is refused overtakes nothing, but a move of the history has already happened.
  if (entry) overtake(core, run)
  setAddress(
    core,
    request,
    entry ? (to as string) : resolveTarget(core, fillTarget(core, to, intent), intent.from),
  )
  if (run.trail.length > MAX_REDIRECTS) {
    const urls = [...run.trail, request.fullPath].join(' → ')
    throw new RangeError(`Over the limit of ${MAX_REDIRECTS} redirects: ${urls}`)
  }
  if (isLayer && isRecord(request.state))
    request.params = { ...request.params, ...request.state } as never
  if (core.divert && !entry) {
    run.end(core.divert(request, intent))
    return { status: 'done' }
  }
  const needsPage = !entry && (isLayer || intent.silent)
  if (needsPage && !core.page && core.settings.generateRequestOnPageLoad) {
    const firstPage = core.next ?? visit(core, 'load')
    const first = (yield !core.page && firstPage?.outcome) as Outcome | undefined
    if (first?.status === 'superseded') return { status: 'superseded' }
  }
  // Its page is the one on screen, so a Back that has yet to load is undone.
  if (needsPage) returnToShown(core)
  yield overtake(core, run)
  yield core.journal.travelling

  if (!entry) planEntry(core, request, intent)
  else navigation.isSamePage = isLayer || (navigation.type === 'pop' && isOnShownPage(core, entry))

  // A move that cannot be measured cannot be undone, so it is accepted.
  const isAskable = entry
    ? navigation.type === 'pop' && core.journal.canReach(core.shown!)
    : !trail && !intent.silent && !intent.force
  if (
    isAskable &&
    (core.layer || !navigation.isSamePage) &&
    (yield* isBlocked(core, request, entry))
  ) {
    return { status: 'blocked' }
  }

  const land = (): void => arrive(core, run, entry ?? writeEntry(core, run, intent.title))
  if (intent.silent || (navigation.isSamePage && !isLayer)) {
    land()
    if (!intent.silent) commitMove(core, run)
    core.events.trigger('move', request)
    return { status: 'done' }
  }

  const verdict = yield* routeSteps(core, run, (matches, version) => {
    land()
    if (isLayer) {
      // A refresh that began while the layer was loading has left it out, so another is due.
      if (version !== core.version) core.version++
      return commitLayer(core, run, matches)
    }
    core.loadedVersion = version
    commitPage(core, run, matches, navigation.type === 'reload' && !!entry?.layer)
  })
  if (!isLayer && entry?.layer && core.shown === entry && !core.next && run.isCommitted) {
    yield navigate(core, layerOf(entry, navigation.type)).isCommitted
  }
  return verdict
}
