import {
  type Binding,
  createGroup,
  detach,
  expectShown,
  type Group,
  insert,
  mount,
  retain,
  type Screen,
  screenOf,
  groupMatches,
} from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import {
  Suspense,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useMemo,
  useState,
} from '../react.js'
import { HostContext, LeftContext, RouteContext, useRouter } from '../context.js'
import { useLagging, useRouterEffect, useStore } from '../hooks/internal.js'
import { declareRoutes } from './declare.js'
import { KeepRoutesContext } from './kept-context.js'
import { renderMatches } from './render-matches.js'

/** Whether the old screen may stay until the new one can be shown. */
function mayStay(binding: Binding, old: Screen, live: Screen): boolean {
  // With no page yet there is nothing to keep, unless a server has rendered one.
  if (!old.request) return !!binding.hydration
  // What a guard has refused goes at once.
  return old.transition !== live.transition && live.refused.length <= old.refused.length
}

/** The screen to render. Routes within routes take that of the `outer` one, and never run ahead of it. */
function useScreen(binding: Binding, outer: Screen | undefined): Screen {
  const live = useStore(binding, (snapshot) => (outer ? undefined : screenOf(binding, snapshot)))
  const old = useLagging(live)
  return outer ?? (old && mayStay(binding, old, live!) ? old : live!)
}

/** Tells the engine what is on screen. It is inside the Suspense boundary, and so waits with it. */
function Shown({ group, screen }: { group: Group; screen: Screen }): null {
  useRouterEffect(group.binding, () => mount(group, screen), [group, screen])
  return null
}

/** Declares JSX routes to the engine as one group, and gives what they show. */
export function useGroup(
  routes: ReactNode,
  routeType: unknown,
  isLone: boolean,
  fallback?: ReactNode,
): ReactNode {
  const { binding, server } = useRouter(isLone ? '<Route>' : '<Routes>')
  const outer = useContext(RouteContext)
  const isLeft = useContext(LeftContext)
  const host = useContext(HostContext)
  const keep = useContext(KeepRoutesContext)
  const base = (outer ?? host)?.base ?? ''
  const id = useId()
  const [group] = useState((): Group => {
    const members = {
      binding,
      owner: outer?.owner,
      isLone,
    }
    return server?.groupFor(id, members) ?? createGroup(members)
  })
  const screen = useScreen(binding, outer?.screen)
  const loaded = useStore(binding, () => group.modules)
  // A server's page keeps its tree: React 18 gives up hydrating a boundary whose content changes.
  const modules = binding.hydration && !screen.request ? 0 : loaded
  const tree = useMemo(() => {
    const declared = declareRoutes(group, routes, base, routeType)
    return (!group.tree && group.binding.hydration?.treeFor(group, id, declared)) || declared
    // oxlint-disable-next-line react/exhaustive-deps -- `modules` stands for the routes that modules bring.
  }, [group, id, routes, base, routeType, modules])
  if (!server) expectShown(group, screen)

  useInsertionEffect(() => insert(group, tree), [group, tree])
  useInsertionEffect(() => () => detach(group, true), [group])
  // React skips that clean-up for a tree that is hidden, and this one is too late to be the only one.
  useEffect(() => retain(group), [group])
  useRouterEffect(binding, () => (isLeft ? detach(group) : mount(group)), [
    group,
    tree,
    screen,
    isLeft,
  ])

  return useMemo(() => {
    const matches = groupMatches(group.binding, tree, screen)
    const around = outer ?? { base, matches: [] }
    const shown = renderMatches(
      server?.visit(id, group, tree, matches) ?? matches,
      tree,
      screen,
      around,
      fallback,
    )
    const isLoading = !!matches.missing && !matches.refusal && !matches.page[0]
    const content = (
      <>
        {keep ? keep(shown, isLoading) : shown}
        <Shown group={group} screen={screen} />
      </>
    )
    return fallback === undefined ? content : <Suspense fallback={fallback}>{content}</Suspense>
  }, [group, tree, screen, server, id, outer, base, fallback, keep])
}
