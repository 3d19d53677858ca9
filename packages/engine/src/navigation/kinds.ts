// What each kind of navigation does once it may go ahead. `land` gives it its entry.
import type { Entry } from '../history/entry.js'
import type { Steps } from './maybe-async.js'
import type { Verdict } from './outcome.js'
import type { Parts } from './parts.js'
import { answer } from './pipeline.js'
import type { Kind } from './plan.js'
import type { Run } from './run.js'

type Perform = (parts: Parts, run: Run, land: () => Entry) => Steps<Verdict>

export const kinds: Record<Kind, Perform> = {
  page: (parts, run, land) =>
    answer(parts, run, (scene) => {
      const { layer } = land()
      parts.stage.showPage(scene, !!layer && run.request.navigation.type === 'reload')
    }),

  layer: (parts, run, land) =>
    answer(parts, run, (scene) => {
      land()
      parts.stage.showLayer(scene)
    }),

  *move({ stage, events }, { request }, land) {
    land()
    stage.move(request)
    yield events.trigger('move', request)
    return { status: 'done' }
  },

  *silent({ events }, { request }, land) {
    land()
    yield events.trigger('move', request)
    return { status: 'done' }
  },
}
