import { createApp } from '@miles-router/engine'

export function declare(patterns) {
  const app = createApp()
  const handler = () => {}
  const routes = patterns.map((pattern) => app.get(pattern, handler))
  return {
    find: (url) => app.match('get', url),
    read: ({ route, params }) => ({ id: routes.indexOf(route), params }),
  }
}
