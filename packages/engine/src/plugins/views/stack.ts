import type { RouteRequest } from '../../index.js'
import { drive, type MaybePromise, type Steps } from '../../maybe-async.js'
import {
  canStay,
  type Mounted,
  outletOf,
  readiness,
  render,
  startExit,
  toNodes,
  unmount,
  update,
} from './mounted.js'
import type { Rendered } from './types.js'

/** A view to be shown. */
export type Wanted = Omit<Mounted, 'nodes'>

/** Views within views, outermost first. */
export interface Stack {
  /** Makes the page show `wanted`. It overtakes a call that is still waiting. */
  show(wanted: Wanted[], request: RouteRequest): MaybePromise<unknown>
  /** Abandons a call that is still waiting. */
  cancel(): void
}

/** `place` puts the outermost view's nodes on the page. */
export function createStack(place: (nodes: ChildNode[]) => void): Stack {
  const mounted: Mounted[] = []
  const leaving: Mounted[] = []
  let turn = { isOver: false }

  function* steps(wanted: Wanted[], request: RouteRequest): Steps<void> {
    let kept = 0
    for (const { view, match } of wanted) {
      if (!mounted[kept] || !canStay(mounted[kept]!, view, match)) break
      kept++
    }
    // An exit that is overtaken is cut short.
    leaving.splice(0).forEach(unmount)
    leaving.push(...mounted.splice(kept))
    // Drawing a view again for fresh data is no departure.
    const departing = leaving.filter(({ match }) => match.request.navigation !== request.navigation)
    yield startExit(departing, request)

    for (const [depth, { view, match }] of wanted.entries()) {
      if (depth < kept) {
        update(Object.assign(mounted[depth]!, { match }))
        continue
      }
      const nodes = toNodes((yield render(view, match)) as Rendered)
      const parent = mounted[depth - 1]
      if (parent) yield readiness(parent)
      leaving.splice(0).forEach(unmount)
      const outlet = parent && outletOf(parent)
      const next = { view, match, nodes }
      update(next)
      if (!outlet) place(nodes)
      else if (outlet.hasAttribute('data-outlet')) outlet.replaceChildren(...nodes)
      else outlet.append(...nodes)
      mounted.push(next)
    }
    leaving.splice(0).forEach(unmount)
  }

  return {
    show(wanted, request) {
      turn.isOver = true
      turn = { isOver: false }
      return drive(steps(wanted, request), turn)
    },
    cancel: () => void (turn.isOver = true),
  }
}
