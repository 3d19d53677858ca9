import createRouter from 'find-my-way'

export function declare(patterns) {
  const router = createRouter()
  const handler = () => {}
  patterns.forEach((pattern, id) => router.on('GET', pattern, handler, { id }))
  return {
    find: (url) => router.find('GET', url),
    read: ({ store, params }) => ({ id: store.id, params }),
  }
}
