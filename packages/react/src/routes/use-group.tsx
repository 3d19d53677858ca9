import {
  attach,
  type Binding,
  claimSeed,
  detach,
  type Group,
  pageRequest,
  retain,
  type Screen,
  screenOf,
  sync,
  takeSeed,
  viewOf,
} from '@miles-router/engine/bindings'
import {
  type ReactNode,
  Suspense,
  useContext,
  useDeferredValue,
  useEffect,
  useId,
  useInsertionEffect,
  useMemo,
  useState,
} from 'react'
import { RouteContext, useRouter } from '../context.js'
import { useRouterEffect, useStore } from '../hooks/internal.js'
import { declareRoutes } from './declare.js'
import { renderView } from './render-view.js'

/** The screen to render. A new page is deferred, so that the old one stays while it suspends. */
function useScreen(binding: Binding, outer: Screen | undefined): Screen {
  const live = useStore(binding, (snapshot) => {
    if (outer) return undefined
    return snapshot === binding.core.snapshot ? screenOf(binding) : binding.served
  })
  const deferred = useDeferredValue(live)
  if (outer) return outer
  const { request, layer } = deferred ?? live!
  // With no page yet there is nothing to keep, unless a server has rendered one.
  const isNewPage = request ? request !== live!.request || layer !== live!.layer : binding.seeds
  return ((isNewPage && deferred) || live)!
}

/** Tells the engine what is on screen. It is inside the Suspense boundary, and so waits with it. */
function Shown({ group, screen }: { group: Group; screen: Screen }): null {
  const { binding } = group
  useRouterEffect(binding, () => {
    Object.assign(group, { shown: screen })
    sync(binding)
  }, [group, screen])
  return null
}

/** Declares JSX routes to the engine as one group, and gives what they show. */
export function useGroup(
  routes: ReactNode,
  routeType: unknown,
  isBare: boolean,
  fallback?: ReactNode,
): ReactNode {
  const { binding, server } = useRouter(isBare ? '<Route>' : '<Routes>')
  const outer = useContext(RouteContext)
  const base = outer?.base ?? ''
  const id = useId()
  const [group] = useState((): Group => {
    const made = { binding, owner: outer?.owner, isBare, seed: takeSeed(binding, id) }
    return server?.groupFor(id, made) ?? made
  })
  const tree = useMemo(() => {
    const declared = declareRoutes(group, routes, base, routeType)
    if (group.seed) claimSeed(group, id, declared, pageRequest(binding, binding.served).fullPath)
    return declared
  }, [binding, group, id, routes, base, routeType])
  const screen = useScreen(binding, outer?.screen)

  // Ahead of every layout effect, so that a child's first one can already navigate here.
  useInsertionEffect(() => attach(group, tree), [group, tree])
  useInsertionEffect(() => () => detach(group), [group])
  // React skips that clean-up for a tree that is hidden, and this one is too late to be the only one.
  useEffect(() => retain(group), [group])
  useRouterEffect(binding, () => {
    attach(group, tree)
    sync(binding, group)
  }, [group, tree, screen])

  return useMemo(() => {
    const view = viewOf(group, tree, screen)
    const content = (
      <>
        {renderView(server?.visit(id, group, tree, view) ?? view, tree, screen, base, fallback)}
        <Shown group={group} screen={screen} />
      </>
    )
    return fallback === undefined ? content : <Suspense fallback={fallback}>{content}</Suspense>
  }, [group, tree, screen, server, id, base, fallback])
}
