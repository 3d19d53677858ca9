import {
  type BoundMatch,
  type BoundRoute,
  isNotFound,
  enclosing,
  prefixOf,
  type Screen,
  type Tree,
  type GroupMatches,
} from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import type { RouteContextValue } from '../context.js'
import type { RouteProps } from '../props/route.js'
import { RouteElement } from './route-element.js'

/** Nests the elements of a group's matches, from the innermost out. */
export function renderMatches(
  { page, missing, refusal, layer }: GroupMatches,
  tree: Tree,
  screen: Screen,
  outer: Pick<RouteContextValue, 'base' | 'matches'>,
  fallback: ReactNode,
): ReactNode {
  const matches = [...outer.matches, ...page]
  /** Those of this render. A route of another group has those of its latest commit. */
  function propsOf(route: BoundRoute): RouteProps {
    const own = tree.routes.get(route.id)
    return (own?.[0] === route ? own[1] : route.declared) as RouteProps
  }

  function elementOf(
    match: BoundMatch,
    isApart: boolean,
    child?: ReactNode,
    over?: ReactNode,
  ): ReactNode {
    const { route } = match
    const around = enclosing(route) as BoundRoute[]
    const props = propsOf(route)
    const outerProps = around.slice(0, -1).map(propsOf)
    const nearest = (name: 'errorElement' | 'notFoundElement'): ReactNode =>
      outerProps.findLast((other) => other[name] !== undefined)?.[name]
    // What is not a part of the page shows its error in its own place, and leaves the page alone.
    const errorElement = [
      isNotFound(match.error) ? nearest('notFoundElement') : undefined,
      props.errorElement,
      isApart ? nearest('errorElement') : undefined,
    ].find((element) => element !== undefined)
    const open = around.findLast((other) => other.group === route.group && isOpenEnded(other))
    return (
      <RouteElement
        key={route.id}
        match={match}
        screen={screen}
        matches={matches}
        child={child}
        layer={over}
        owner={route.method === 'get' ? route : route.owner}
        base={open ? prefixOf(open) : outer.base}
        props={props}
        errorElement={errorElement}
      />
    )
  }

  let content = missing && !refusal ? fallback : null
  if (
    refusal?.error !== undefined &&
    (!missing!.route.group.isLone || missing!.route.errorElement !== undefined)
  ) {
    content = elementOf({ ...missing!, error: refusal.error }, true)
  }
  const layerElement = layer && elementOf(layer, true)
  const layerParents = enclosing(layer?.route)
  const host = page.findLast(
    ({ route, error }) => error === undefined && layerParents.includes(route),
  )
  for (const match of page.toReversed()) {
    content = elementOf(match, false, content, match === host && layerElement)
  }
  return (
    <>
      {content}
      {!host && layerElement}
    </>
  )
}

function isOpenEnded(route: BoundRoute): boolean {
  return typeof route.path === 'string' && prefixOf(route) !== route.path
}
