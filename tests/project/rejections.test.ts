// No promise that an app hands over may become an unhandled rejection, whenever it rejects.
import fc from 'fast-check'
import { createElement as h } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import { createApp, memoryHistory } from '../../packages/engine/dist/index.js'
import { RouterProvider, Routes } from '../../packages/react/dist/index.js'
import { render } from '../../packages/react/dist/server/index.js'

const { MODEL_RUNS = '300', MODEL_SEED = '1' } = process.env
const nextTask = () => new Promise(setImmediate)

/** A promise settles at its `turn`, and the response may be ready before that. */
const turn = fc.nat(6)
const kind = <Kind extends string>(name: Kind, members = {}) =>
  fc.record({ kind: fc.constant(name), ...members })
const { load: loads, data: datas } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(kind('text'), kind('rejects', { turn }), kind('rejects', { turn }), kind('date')),
    kind('resolves', { turn, to: tie('data') }),
    ...['array', 'object', 'map'].map((name) =>
      kind(name, { items: fc.array(tie('data'), { maxLength: 3 }) }),
    ),
  ),
  load: fc.oneof(
    { maxDepth: 2 },
    kind('returns', { data: tie('data') }),
    fc.oneof(kind('throws'), kind('redirects', { data: tie('data') })),
    kind('thenable', { data: tie('data') }),
    kind('loaders', { items: fc.array(tie('load'), { minLength: 1, maxLength: 3 }) }),
  ),
}))

function createScenario() {
  const waiting: [turn: number, settle: () => void][] = []
  const at = (when, settle) => new Promise((...ends) => waiting.push([when, () => settle(...ends)]))

  function toData(shape) {
    if (shape.kind === 'rejects') return at(shape.turn, (_, reject) => reject(new Error('late')))
    if (shape.kind === 'resolves') return at(shape.turn, (resolve) => resolve(toData(shape.to)))
    if (!shape.items) return shape.kind === 'date' ? new Date(0) : 'text'
    const items = shape.items.map(toData)
    if (shape.kind === 'map') return new Map(items.entries())
    return shape.kind === 'array' ? items : Object.fromEntries(items.entries())
  }

  function toLoad(shape) {
    if (shape.kind === 'loaders') return Object.fromEntries(shape.items.map(toLoad).entries())
    return (request) => {
      if (shape.kind === 'throws') throw new Error('at once')
      if (shape.kind === 'redirects') request.redirect('/other')
      // oxlint-disable-next-line unicorn/no-thenable -- As a query builder is.
      if (shape.kind === 'thenable') return { then: (resolve) => resolve(toData(shape.data)) }
      return toData(shape.data)
    }
  }

  /** Settles one promise in each task, until the work is done and none is left. */
  async function play(work: Promise<unknown>, interrupt: () => unknown, interruptAt: number) {
    let isDone = false
    const done = work.finally(() => (isDone = true))
    for (let step = 0; waiting.length || !isDone; step++) {
      await nextTask()
      if (step === interruptAt) interrupt()
      waiting.sort(([a], [b]) => a - b)
      if (waiting[0]?.[0] <= step) waiting.shift()![1]()
    }
    await done
    await nextTask()
  }
  return { toLoad, play }
}

async function checkProperty(run) {
  const unhandled: unknown[] = []
  const note = (reason) => unhandled.push(reason)
  process.on('unhandledRejection', note)
  onTestFinished(() => void process.off('unhandledRejection', note))
  await fc.assert(
    fc.asyncProperty(loads, loads, datas, fc.nat(20), async (outer, inner, data, interruptAt) => {
      const { toLoad, play } = createScenario()
      const handler = toLoad({ kind: interruptAt % 3 ? 'returns' : 'redirects', data })
      const [work, interrupt] = run(toLoad(outer), toLoad(inner), handler)
      await play(work, interrupt, interruptAt)
      expect(unhandled.splice(0)).toEqual([])
    }),
    { numRuns: +MODEL_RUNS, seed: +MODEL_SEED },
  )
}

test.each(['GET', 'HEAD', 'POST'])('a server answers a %s, and stays up', (method) =>
  checkProperty((outer, inner, handler) => {
    const routes = [
      { loader: outer, children: [{ index: true, loader: inner, element: 'page' }] },
      { method: 'post', handler },
    ]
    const client = new AbortController()
    const body = method === 'POST' ? new URLSearchParams('a=1') : undefined
    const request = new Request('http://app.test/', { method, body, signal: client.signal })
    const element = h(RouterProvider, null, h(Routes, { routes }))
    const answered = render(request, element, { mutations: true, onError() {} })
    return [answered.then((response) => response.text()), () => client.abort()]
  }),
)

test.each(['navigate', 'prefetch', 'load'])("the engine's %s leaves none unhandled", (method) =>
  checkProperty((outer, inner) => {
    const app = createApp({ history: memoryHistory('/other') })
    app.bind('routeError', (request) => (request.errorShown = true))
    app.get('/other')
    app.get('/page', { load: { outer, inner } })
    app.start()
    return [app[method]('/page'), () => app.navigate('/other?again')]
  }),
)
