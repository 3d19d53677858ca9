// What each kind of navigation does once it may go ahead. `arrive` gives it its entry.
import type { Entry } from '../history/entry.js'
import type { Steps } from '../maybe-async.js'
import type { Core } from './core.js'
import type { Result } from './outcome.js'
import { answer } from './pipeline.js'
import type { Kind } from './plan.js'
import type { Run } from './run.js'

export function* perform(core: Core, run: Run, kind: Kind, arrive: () => Entry): Steps<Result> {
  const { request } = run
  if (kind === 'page' || kind === 'layer') {
    // A reload brings the layer's own request along, so the old one stays until then.
    return yield* answer(core, run, (page) =>
      core.pages.show(page, !!arrive().layer && request.navigation.type === 'reload'),
    )
  }
  arrive()
  if (kind === 'move') core.pages.move(request)
  yield core.events.trigger('move', request)
  return { status: 'done' }
}
