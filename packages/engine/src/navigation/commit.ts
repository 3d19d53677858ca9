import { withBase } from '../app/address.js'
import type { Core } from '../app/core.js'
import type { Entry } from '../history/entry.js'
import { withoutHash } from '../url/split.js'
import { deriveRequest, type RouteRequest } from './request.js'
import type { Run } from './run.js'
import { type MatchRecord, pageMatches, publish } from './store.js'

/** Writes a new request's entry. Throws, with nothing changed, if the history refuses it. */
export function writeEntry(core: Core, { request, trail }: Run, title: string | undefined): Entry {
  const { method, fullPath, state, navigation } = request
  const { key, type, isSamePage } = navigation
  const shown = core.shown!
  return core.journal.write(
    type as 'push' | 'replace',
    method === 'state'
      ? { ...shown, key, layer: { path: fullPath, state } }
      : { key, page: isSamePage ? shown.page : key, url: withBase(core, fullPath), state, title },
    trail,
  )
}

/** Makes an entry the one that is shown. The caller publishes what goes with it. */
export function arrive(core: Core, run: Run, entry: Entry): void {
  core.shown = entry
  core.isDisplaced = false
  core.next = undefined
  core.committed = run.serial
  run.isCommitted = true
  run.isPending = false
}

/** Undoes a Back or Forward that has not committed. */
export function returnToShown(core: Core): void {
  if (core.isDisplaced && !core.isStopped) void core.journal.travel(core.shown!)
  core.isDisplaced = false
}

/** Shows a page. `keepsLayer` is for a reload, which brings the layer's own request along. */
export function commitPage(
  core: Core,
  run: Run,
  matches: MatchRecord[],
  keepsLayer: boolean,
): void {
  const { request } = run
  const { page, layer, snapshot } = core
  core.page = run
  if (!keepsLayer) core.layer = undefined
  const layerMatches = keepsLayer ? snapshot.matches.slice(pageMatches(core).length) : []
  publish(core, { request, layer: core.layer?.request, matches: [...matches, ...layerMatches] })
  if (!keepsLayer) layer?.makeStale(request)
  page?.makeStale(request)
}

/** Lays a state request over the page, in place of any other. */
export function commitLayer(core: Core, run: Run, matches: MatchRecord[]): void {
  const { layer } = core
  core.layer = run
  publish(core, { layer: run.request, matches: [...pageMatches(core), ...matches] })
  layer?.makeStale(run.request)
}

/** Closes the layer and follows the fragment. Nothing of the page runs. */
export function commitMove(core: Core, { request: move }: Run): void {
  const { layer } = core
  let { request } = core.snapshot
  let matches = pageMatches(core)
  const hasMoved = request && request.hash !== move.hash
  if (hasMoved) {
    const page = request!
    const fullPath = withoutHash(page.fullPath) + move.hash
    const moved = deriveRequest(core.helpers, {
      ...page,
      fullPath,
      hash: move.hash,
      state: move.state,
    })
    // Other routes' views of the request are laid over the new one.
    matches = matches.map((match) => ({
      ...match,
      request: match.request === page ? moved : deriveRequest(moved, match.request),
    }))
    request = moved
  }
  core.layer = undefined
  if (layer || hasMoved) publish(core, { request, layer: undefined, matches })
  layer?.makeStale(request ?? move)
}
