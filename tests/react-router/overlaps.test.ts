// Generated journeys of a user who does not wait: each loader and action ends only when a move says so.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { libraries, type Library, MODEL_RUNS, plain, runs } from './support.js'

const to = fc.constantFrom('/a', '/a', '/b', '/a?q', '/a/1')
const endings = fc.constantFrom('data', 'data', 'data', 'invalid', 'throw', 'redirect')
const move = fc.oneof(
  fc.tuple(fc.constantFrom('navigate', 'navigate', 'load'), to),
  fc.tuple(fc.constantFrom('post', 'send', 'send other'), endings),
  fc.tuple(fc.constantFrom('revalidate')),
  fc.tuple(fc.constantFrom('end oldest', 'end newest')),
  fc.tuple(fc.constantFrom('end oldest', 'end newest')),
)

const turn = () => new Promise((resolve) => setImmediate(resolve))

/** Plays the moves, and then lets everything end. Data is the count of the writes before it was read. */
async function play(R: Library, moves: string[][]) {
  let writes = 0
  let step = 0
  let ending: string
  let waiting: { step: number; signal: AbortSignal; end(): void }[] = []
  const wait = ({ signal }: Request) =>
    new Promise<void>((end) => waiting.push({ step, signal, end }))
  const loader = async ({ request }) => {
    const read = writes
    await wait(request)
    return read
  }
  async function action({ request }) {
    const how = ending
    await wait(request)
    if (how === 'throw') throw new Error('own')
    if (how === 'invalid') return Response.json('invalid', { status: 400 })
    writes++
    return how === 'redirect' ? R.redirect('/b') : 'saved'
  }
  const children = [
    { id: 'a', path: 'a', loader, action, children: [{ id: 'item', path: ':id', loader }] },
    { id: 'b', path: 'b', loader, action },
  ]
  const router = R.createMemoryRouter([{ id: 'root', path: '/', loader, children }], {
    initialEntries: ['/a'],
    hydrationData: { loaderData: { root: 0, a: 0 } },
  })
  const fetched = {}
  router.subscribe(({ fetchers }) =>
    fetchers.forEach(({ data }, key) => data === undefined || (fetched[key] = data)),
  )
  for (const key of ['load', 'send', 'send other']) router.getFetcher(key)
  const post = (how: string) => ((ending = how), { formMethod: 'post', body: {} }) as never
  const live = () => (waiting = waiting.filter(({ signal }) => !signal.aborted))
  /** Ends the calls that one move has started. */
  function end(at: number) {
    const ended = live().filter((call) => call.step === waiting.at(at)!.step)
    waiting = waiting.filter((call) => !ended.includes(call))
    for (const call of ended) call.end()
  }
  const perform = {
    navigate: (to) => router.navigate(to),
    load: (to) => router.fetch('load', 'root', to),
    post: (how) =>
      router.navigate(router.state.location.pathname === '/b' ? '/b' : '/a', post(how)),
    send: (how) => router.fetch('send', 'root', '/a', post(how)),
    'send other': (how) => router.fetch('send other', 'root', '/b', post(how)),
    revalidate: () => router.revalidate(),
    'end oldest': () => end(0),
    'end newest': () => end(-1),
  }
  const states: any[] = []
  async function take([name, value]: string[]) {
    step++
    // React Router's own promises reject in some overlaps.
    perform[name!](value)?.catch((error) => R === libraries.miles && expect.unreachable(error))
    await turn()
    await turn()
    const { location, navigation, revalidation, fetchers, loaderData, actionData, errors } =
      router.state
    const busy = [...fetchers].flatMap(([key, { state }]) =>
      state === 'idle' ? [] : `${key} ${state}`,
    )
    const at = location.pathname + location.search
    states.push(
      plain({
        at,
        navigation: navigation.state,
        revalidation,
        busy: busy.sort(),
        loaderData,
        actionData,
        errors,
        fetched,
        writes,
      }),
    )
  }
  for (const one of moves) await take(one)
  while (live()[0]) await take(['end oldest'])
  router.dispose()
  return states
}

/** Where React Router is left with data from before a write, Miles may have loaded it again. */
function expectSameEnd(ours, theirs) {
  const { loaderData, fetched, ...rest } = ours
  const { at, actionData, errors, writes } = theirs
  expect(rest).toEqual({
    at,
    actionData,
    errors,
    writes,
    navigation: 'idle',
    revalidation: 'idle',
    busy: [],
  })
  for (const [own, other] of [
    [loaderData, theirs.loaderData],
    [fetched, theirs.fetched],
  ]) {
    for (const [key, value] of Object.entries(other)) {
      if (typeof value === 'number') expect(own[key]).toBeGreaterThanOrEqual(value)
      else expect(own[key]).toBe(value)
    }
  }
}

describe.for([
  ['6', libraries.milesSix, libraries.six],
  ['7', libraries.miles, libraries.seven],
  ['8', libraries.miles, libraries.eight],
] as const)('beside React Router %s', ([, miles, peer]) => {
  test.for([
    'navigate /b, send data, end newest, end newest',
    'navigate /b, send data, end newest, end oldest',
    'navigate /a/1, revalidate',
    'navigate /a/1, send data, end newest, revalidate, end newest',
    'send data, navigate /b, end newest',
    'send data, send other data, end oldest, end oldest, end newest',
    'send data, post invalid, end oldest, end oldest',
    'post invalid, send data, end newest, end oldest',
    'post data, revalidate',
    'post invalid, revalidate',
    'post throw, revalidate',
    'send throw, revalidate',
    'revalidate, send throw, end newest',
    'revalidate, revalidate, navigate /b',
    'load /b, send data',
    'load /b, end oldest, post data, revalidate',
    'send redirect, load /a/1',
  ])('%s: every step is the same', async (journey) => {
    const moves = journey
      .split(', ')
      .map((one) => /^(end \w+|send other|\w+) ?(.*)/.exec(one)!.slice(1))
    expect(await play(miles, moves)).toEqual(await play(peer, moves))
  })

  test(
    'generated journeys end in the same place, with data at least as new',
    { timeout: (+MODEL_RUNS || 200) * 100 },
    async () => {
      await fc.assert(
        fc.asyncProperty(fc.array(move, { minLength: 2, maxLength: 6 }), async (moves) => {
          const ours = (await play(miles, moves)).at(-1)
          const theirs = (await play(peer, moves)).at(-1)
          expect(ours).toMatchObject({ navigation: 'idle', revalidation: 'idle', busy: [] })
          // React Router lets the navigation that a fetcher's redirect has overtaken land too.
          if (!moves.some(([name, how]) => name!.startsWith('send') && how === 'redirect'))
            expectSameEnd(ours, theirs)
        }),
        runs(200),
      )
    },
  )
})
