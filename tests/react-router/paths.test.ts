// The pure functions, on generated patterns, paths and trees.
import fc from 'fast-check'
import { beforeEach, expect, test, vi } from 'vitest'
import { attempt, libraries, type Library, runs } from './support.js'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

const joined = (parts: string[], maxLength: number) =>
  fc
    .tuple(
      fc.constantFrom('', '/', '/'),
      fc.array(fc.constantFrom(...parts), { maxLength }),
      fc.constantFrom('', '', '/'),
    )
    .map(([start, all, end]) => start + all.join('/') + end)
const pattern = fc
  .tuple(
    joined(
      ['a', 'B', 'é', 'a b', ':id', ':x-y', ':opt?', 'a?', ':file.json', 'a:b', '(a)', '+'],
      3,
    ),
    fc.constantFrom('', '', '/*'),
  )
  .map(([path, splat]) => (splat ? path.replace(/\/$/, '') + splat : path).replace('//', '/'))
const pathname = joined(
  [
    'a',
    'A',
    'b',
    'é',
    '%C3%A9',
    'a%20b',
    'x%2Fy',
    '50%',
    '%2525',
    'n.json',
    'a:b',
    '(a)',
    '+',
    '*',
  ],
  4,
).map((path) => path.replace(/^\/*/, '/'))

function same<Values extends unknown[]>(
  name: string,
  inputs: { [At in keyof Values]: fc.Arbitrary<Values[At]> },
  call: (R: Library, ...values: Values) => unknown,
) {
  test(name, () => {
    fc.assert(
      fc.property(fc.tuple<Values>(...inputs), (values) => {
        const [ours, seven, eight] = [libraries.miles, libraries.seven, libraries.eight].map((R) =>
          attempt(() => call(R, ...values)),
        )
        // Where the two majors differ, either is right.
        if (JSON.stringify(ours) !== JSON.stringify(eight)) expect(ours).toEqual(seven)
      }),
      runs(3000),
    )
  })
}

// React Router miscounts its captures after an optional segment of text, unless that is in a route.
same(
  'matchPath',
  [pattern.filter((path) => !path.includes('a?')), pathname, fc.boolean(), fc.boolean()],
  (R, path, url, end, caseSensitive) => R.matchPath({ path, end, caseSensitive }, url),
)

const value = fc.constantFrom(
  '1',
  'a b',
  'x/y',
  'é',
  '',
  '*',
  null,
  undefined,
  0,
  '/a',
  '?#%',
  '$&+,:;=@',
)
same(
  'generatePath',
  [
    pattern.filter((path) => !/^:.*a:b/.test(path)),
    fc.record({ id: value, 'x-y': value, opt: value, file: value, '*': value }),
  ],
  (R, path, params) => R.generatePath(path, params as never),
)

const target = fc
  .tuple(
    joined(['a', '.', '..', '..', '', '\\'], 4),
    fc.constantFrom('', '?', '?q=1'),
    fc.constantFrom('', '#', '#h?x'),
  )
  .map((parts) => parts.join(''))
same('resolvePath', [target, pathname], (R, to, from) => R.resolvePath(to, from))
same('parsePath and createPath', [target], (R, to) => [
  R.parsePath(to),
  R.createPath(R.parsePath(to)),
])

const { routes } = fc.letrec<{ routes: object[]; route: object }>((tie) => ({
  routes: fc.array(tie('route'), { minLength: 1, maxLength: 3 }),
  route: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      fc.record({ path: pattern, caseSensitive: fc.boolean() }),
      fc.record({ index: fc.constant(true), path: fc.constantFrom(undefined, undefined, 'a') }),
    ),
    fc.record({
      path: fc.constantFrom(undefined, '', '/', 'a', '/a', ':id', ':opt?', 'a?', 'a/*'),
      children: tie('routes'),
    }),
  ),
}))
const numbered = (all, place = '') =>
  all.map((route, at) => ({
    ...route,
    id: place + at,
    children: route.children && numbered(route.children, `${place}${at}-`),
  }))
same(
  'matchRoutes',
  [routes, pathname, fc.constantFrom('/', '/', '/a', '/A/')],
  (R, all, url, basename) =>
    R.matchRoutes(numbered(all), url, basename)?.map((match) => ({
      ...match,
      route: match.route.id,
    })),
)

test('responses, search params and contexts', async () => {
  const results = async (R: Library) => {
    const key = R.createContext<number>()
    const context = new R.RouterContextProvider()
    return [
      [
        R.redirect('/a'),
        R.replace('/b', 301),
        R.redirectDocument('/c', { status: 303, headers: { a: 'b' } }),
      ].map((one) => [one.status, [...one.headers]]),
      attempt(() => [R.data(1, 201), R.data(1, { statusText: 'x' }), R.data(1)]),
      [null, {}, new Response(), new R.UNSAFE_ErrorResponseImpl(404, 'No', 1)].map(
        R.isRouteErrorResponse,
      ),
      ['?a=1', [['a', '1']], { a: ['1', '2'], b: '3' }, new URLSearchParams('c=4'), undefined].map(
        (init) => `${R.createSearchParams(init as never)}`,
      ),
      [
        attempt(() => context.get(key)),
        context.get(R.createContext(1)),
        (context.set(key, 2), context.get(key)),
      ],
      attempt(() => [R.IDLE_NAVIGATION, R.IDLE_FETCHER, R.IDLE_BLOCKER, R.NavigationType]),
    ]
  }
  expect(await results(libraries.miles)).toEqual(await results(libraries.seven))
})

test('every stable export of React Router is there', () => {
  const names = Object.keys(libraries.seven).filter((name) => !/^(UNSAFE|unstable)_/.test(name))
  expect(names.filter((name) => !(name in libraries.miles))).toEqual([])
})
