import type { Owned } from '../owned.js'
import { hasFailed } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { withoutHash } from '../url/split.js'
import type { Display } from './display.js'
import type { Run } from './run.js'
import { recast, type Scene } from './scene.js'
import type { Store } from './store.js'

/** Owns what is shown, and which navigation may come next. */
export interface Stage {
  readonly next: Run | undefined
  readonly page: Scene | undefined
  readonly layer: Scene | undefined
  /** The serial of the navigation that arrived last, or 0 for none since the app started. */
  readonly arrived: number
  /** Counts the changes for which a renderer may keep the old screen until the new one is ready. */
  readonly turn: number

  /** Whether no navigation has arrived since the app started, and none is under way. */
  isUnrouted(): boolean
  /** The page or layer that a request, or a copy of it, has brought, if that is still shown. */
  sceneOf(request: RouteRequest): Scene | undefined
  /** Makes a run the one navigation that may commit. */
  overtake(run: Run): void
  /** The next navigation has ended without arriving. */
  withdraw(): void
  /** The next navigation has its entry. What it shows follows in the same step. */
  arrive(run: Run): void
  /** `keepsLayer` is for a reload, which brings the layer's own request along. */
  showPage(scene: Scene, keepsLayer: boolean): void
  /** Lays a state request over the page, in place of any other. */
  showLayer(scene: Scene): void
  /** Closes the layer and follows the fragment. Nothing of the page runs. */
  move(request: RouteRequest): void
  /** Changes a scene. With the run that it is `by`, that stays pending until the change is shown. */
  revise(scene: Scene, changes: Partial<Scene>, by?: Run): void
  /** With no page to stay on, what kept the first from showing is all that there is to show. */
  showFailure(error: unknown): void
  /** Has the next start of the app route its URL anew. */
  rewind(): void
  /** Takes everything off. */
  clear(): void
}

export function createStage(store: Store, display: Display): Stage {
  function publish(failure?: unknown): void {
    const { page, layer } = stage
    const matches = Object.freeze([...(page?.matches ?? []), ...(layer?.matches ?? [])])
    const error = failure ?? matches.find(hasFailed)?.error
    store.publish({ request: page?.request, layer: layer?.request, matches, error })
  }

  /** Publishes a page and a layer. Those that they replace then give way to `newer`. */
  function show(page: Scene | undefined, layer: Scene | undefined, newer?: RouteRequest): void {
    const leaving = [stage.layer?.run, stage.page?.run]
    stage.page = page
    stage.layer = layer
    stage.turn++
    publish()
    for (const run of leaving) if (run !== page?.run && run !== layer?.run) run?.makeStale(newer)
  }

  const stage: Owned<Stage> = {
    next: undefined,
    page: undefined,
    layer: undefined,
    arrived: 0,
    turn: 0,

    isUnrouted: () => !stage.arrived && !stage.next,
    sceneOf: ({ navigation }) =>
      [stage.page, stage.layer].find((scene) => scene?.request.navigation === navigation),
    overtake(run) {
      const overtaken = stage.next
      stage.next = run
      if (overtaken !== run) overtaken?.makeStale(run.request)
    },
    withdraw: () => (stage.next = undefined),
    arrive(run) {
      stage.next = undefined
      stage.arrived = run.serial
    },

    showPage(scene, keepsLayer) {
      display.expect(scene.run, true)
      show(scene, keepsLayer ? stage.layer : undefined, scene.request)
    },
    showLayer(scene) {
      display.expect(scene.run)
      show(stage.page, scene, scene.request)
    },
    move(request) {
      const { hash, state } = request
      let { page } = stage
      if (page && page.request.hash !== hash) {
        const fullPath = withoutHash(page.request.fullPath) + hash
        page = { ...page, ...recast(page, { fullPath, hash, state }) }
      }
      if (stage.layer || page !== stage.page) show(page, undefined, page?.request ?? request)
    },
    revise(scene, changes, by) {
      stage[scene.request.method === 'get' ? 'page' : 'layer'] = { ...scene, ...changes }
      if (!changes.matches && !changes.refused) return
      if (by) {
        stage.turn++
        display.expect(by)
      }
      publish()
    },
    showFailure: publish,
    rewind: () => void (stage.arrived = 0),
    clear: () => show(undefined, undefined),
  }
  return stage
}
