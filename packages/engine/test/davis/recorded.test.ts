import { Davis } from '@miles-router/engine/davis'
import { expect, test } from 'vitest'
import recorded from './recorded.json' with { type: 'json' }

// The recording writes `undefined` as `null`.
const asRecorded = (value) => JSON.parse(JSON.stringify(value, (_, held) => held ?? null))

test('the recording is whole', () => {
  const { routes, requests, flows } = recorded
  expect([routes.length, requests.length, flows.length]).toEqual([49, 43, 40])
})

function paramsSeen({ pattern, path, scopes = [] }) {
  const app = new Davis.App()
  let seen: unknown = null
  const declare = ([scope, ...inner]: string[]) => {
    if (scope) return app.scope(scope, () => declare(inner))
    const declared = pattern.regexp ? new RegExp(pattern.regexp, pattern.flags) : pattern
    app.get(declared, (request) => (seen = request.params))
  }
  declare(scopes)
  const request = new Davis.Request(path)
  app.lookupRoute(request.method, request.path)?.run(request)
  return seen
}

for (const route of recorded.routes) {
  test(`route ${JSON.stringify(route.pattern)} on ${route.path}`, () => {
    if (route.throws) expect(() => paramsSeen(route)).toThrow(globalThis[route.throws])
    else expect(asRecorded(paramsSeen(route))).toEqual((route.want ?? route).params)
  })
}

for (const { input, want, ...observed } of recorded.requests) {
  test(`request ${input.method ?? 'get'} ${input.fullPath}`, () => {
    const { fullPath, ...options } = input
    const request = new Davis.Request(fullPath, options)
    const wanted = { ...observed, ...want }
    for (const field of ['method', 'path', 'fullPath', 'queryString', 'params']) {
      expect(asRecorded(request[field]), field).toEqual(wanted[field])
    }
    expect(request.location()).toBe(wanted.location)
    expect('tainted' in Object).toBe(false)
  })
}
