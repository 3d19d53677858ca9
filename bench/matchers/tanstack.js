import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
} from '@tanstack/react-router'

export const spell = (pattern) => pattern.replaceAll(':', '$')

export function declare(patterns) {
  const root = createRootRoute()
  const routes = patterns.map((path, id) =>
    createRoute({ getParentRoute: () => root, path, staticData: { id } }),
  )
  const router = createRouter({
    routeTree: root.addChildren(routes),
    history: createMemoryHistory(),
  })
  return {
    find(url) {
      const found = router.getMatchedRoutes(url)
      // It answers a miss with the nearest route and the rest of the path.
      return found[2] && !found[1]['**'] ? found : undefined
    },
    read: ([, params, route]) => ({ id: route.options.staticData.id, params }),
  }
}
