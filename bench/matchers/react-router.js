import { createMemoryRouter, matchRoutes } from 'react-router'

export function declare(patterns) {
  const routes = patterns.map((path, id) => ({ path, id: `${id}`, element: null }))
  const router = createMemoryRouter(routes, { initialEntries: [patterns[0]] })
  return {
    // support/matchers.js exposes this: it is the call that the data router makes.
    find: (url) => matchRoutes.ranked(router.routes, url, '/', false, router.branches),
    read: ([{ route, params }]) => ({ id: +route.id, params }),
  }
}
