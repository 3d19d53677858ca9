import { addRoute, createRouter, findRoute } from 'rou3'

export function declare(patterns) {
  const router = createRouter()
  patterns.forEach((pattern, id) => addRoute(router, 'GET', pattern, { id }))
  return {
    find: (url) => findRoute(router, 'GET', url),
    read: ({ data, params }) => ({ id: data.id, params }),
  }
}
