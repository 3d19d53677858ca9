import {
  type BoundMatch,
  type BoundRoute,
  catchesErrors,
  enclosing,
  prefixOf,
  type Screen,
  type Tree,
  type View,
} from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import type { RouteView } from '../context.js'
import type { RouteProps } from '../props/route.js'
import { Frame } from './frame.js'

/** Nests the frames of a view, from the innermost out. */
export function renderView(
  { page, missing, refusal, layer }: View,
  tree: Tree,
  screen: Screen,
  outer: Pick<RouteView, 'base' | 'matches'>,
  fallback: ReactNode,
): ReactNode {
  const matches = [...outer.matches, ...page]

  function frameOf(
    match: BoundMatch,
    isApart: boolean,
    child?: ReactNode,
    over?: ReactNode,
  ): ReactNode {
    const { route } = match
    const around = enclosing(route) as BoundRoute[]
    const props = tree.routes.get(route.id)![1] as RouteProps
    // What is not a part of the page shows its error in its own place, and leaves the page alone.
    const catcher = isApart ? around.findLast(catchesErrors) : route
    const open = around.findLast((other) => other.group === route.group && isOpenEnded(other))
    return (
      <Frame
        key={route.id}
        match={match}
        screen={screen}
        matches={matches}
        child={child}
        layer={over}
        owner={route.method === 'get' ? route : route.group.owner}
        base={open ? prefixOf(open) : outer.base}
        props={props}
        errorElement={(catcher === route ? props : catcher?.declared)?.errorElement as ReactNode}
      />
    )
  }

  let content = missing && !refusal ? fallback : null
  if (
    refusal?.error !== undefined &&
    (!missing!.route.group.isBare || catchesErrors(missing!.route))
  ) {
    content = frameOf({ ...missing!, error: refusal.error }, true)
  }
  const layerFrame = layer && frameOf(layer, true)
  const layerParents = enclosing(layer?.route)
  const host = page.findLast(
    ({ route, error }) => error === undefined && layerParents.includes(route),
  )
  for (const match of page.toReversed()) {
    content = frameOf(match, false, content, match === host && layerFrame)
  }
  return (
    <>
      {content}
      {!host && layerFrame}
    </>
  )
}

function isOpenEnded(route: BoundRoute): boolean {
  return typeof route.path === 'string' && prefixOf(route) !== route.path
}
