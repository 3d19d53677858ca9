// Each target makes one input from `random`, notes it in `input`, and throws if a rule breaks.
import assert from 'node:assert/strict'
import { createApp, memoryHistory, pattern } from '../../packages/engine/dist/index.js'
import { streams } from './streams.js'
import { allowing, checkLinear, checkMemory, checkPlain } from './checks.js'

const BAD_PATTERN = /^TypeError: Bad pattern ".*" at index \d+: \w/s
const CANNOT_BUILD = /^TypeError: Cannot build /
const REFUSED = /^(TypeError: Cannot go to |RangeError: Over the limit of )/

const words = (list) => list.split(' ')
const NAMES = words('__proto__ constructor prototype toString length')
const PATTERN_TOKENS = [
  ...words(
    '/ / / / /a /a /:a /:b /:c :d :e *w * ** ? + { } {/ {.:x} ( ) (\\d+) (a|b) (.*) ([a-]+)',
  ),
  ...words('. - a B é % %2F %61 \\ \\: " :"q" : [ ] ! ;'),
  ...NAMES,
]
const PATH_TOKENS = [
  ...words('/ / / / /a /a a a b B 1 12 . - .. %2e % %2F %25 %61 %C3%A9 %E4 é e\u0301 İ ß + ; :'),
  ...NAMES,
]
const URL_TOKENS = [
  ...PATH_TOKENS,
  ...words('/admin /ADMIN /%61dmin /app /app/ // \\ ? ? # & = [ ] @ \t \n \0 \ud800'),
  ...words('http: http://localhost https://example.com javascript: data:'),
  ' ',
]
const CONSTRAINT_TOKENS = words(
  'a a b 1 - . \\d \\w \\s \\. \\D [ab] [^a] [a-z] \\p{L} + + * ? {2} {1,} {1,3} | | ( ) (?: [ ] ^ $ \\ \\1 \\b',
)
const FIELD_TOKENS = [
  ...words('a a b 0 1 [ ] [] [] [a] [b] [0] [__proto__] %5B %5D % %E4 + = . é'),
  ...words('[99] [999] [999] [1023] [1073741824] [4294967294] 999'),
  ...NAMES,
]

/** One case in this many is also run on a long input. */
const LONG_EVERY = 8

function checkPattern(random, input, source, path) {
  const options = { caseSensitive: !random.below(4), strictSlash: !random.below(4) }
  Object.assign(input, { source, path, options })
  const parsed = allowing(BAD_PATTERN, () => pattern(source, options))
  if (!random.below(LONG_EVERY)) {
    checkLinear(random, source, (long) => allowing(BAD_PATTERN, () => pattern(long)))
    if (parsed) checkLinear(random, path, (long) => parsed.match(long))
  }
  if (!parsed) return undefined

  const params = parsed.match(path)
  checkPlain(params)
  const app = createApp(options)
  app.get(source)
  // A target is trimmed, and refused if it could name a host.
  if (!/^\/[/\\]|[\t\n\r]|\s$/.test(path)) {
    assert.deepEqual(app.match('get', path)?.params, params, 'the table and the pattern differ')
  }
  const built = params && allowing(CANNOT_BUILD, () => parsed.build(params))
  if (built) assert.deepEqual(parsed.match(built), params, `${built} reads back otherwise`)
  return { params, options }
}

function patterns(random, input) {
  const source = random.text(PATTERN_TOKENS, 7)
  // Half of the paths are modelled on the pattern, so that many match.
  const path = random.below(2)
    ? `/${random.text(PATH_TOKENS, 6)}`
    : `/${source}`
        .replace(/^\/\//, '/')
        .replace(/[:*]\w*|\(.*?\)|[{}?+\\]/g, () => random.text(PATH_TOKENS, 2))
  checkPattern(random, input, source, path)
}

function constraints(random, input) {
  const constraint = random.text(CONSTRAINT_TOKENS, 5)
  const value = random.text(words('a a b 1 1 - .'), 4)
  const rest = random.pick(['', '', '-:y', '.:y(\\d+)', `-:y(${constraint})`, 'a*z', '+'])
  const result = checkPattern(random, input, `/:x(${constraint})${rest}`, `/${value}`)
  const isComparable =
    !rest && /^[\w-][\w.-]*$/.test(value) && !/[()]|^\.\*$|\|.*\.|\..*\|/s.test(constraint)
  if (!result || !isComparable) return
  const flags = (result.options.caseSensitive ? '' : 'i') + (constraint.includes('\\p{') ? 'u' : '')
  assert.equal(!!result.params, RegExp(`^(?:${constraint})$`, flags).test(value), 'RegExp differs')
}

function guardedApp(base) {
  const history = memoryHistory(`${base}/a/b`)
  const app = createApp({ history, base })
  app.before('/admin/*', (request) => void (request.locals.isChecked = true))
  app.get('/admin/:page?', { name: 'admin' })
  for (const source of ['/a', '/a/:id', '/:one/b/*rest', '/:file.:ext']) app.get(source)
  app.post('/a', (request) => request.params)
  app.bind('routeError', (request) => (request.errorShown = true))
  app.start()
  return app
}

async function urls(random, input) {
  const base = (input.base = random.pick(['', '', '/app']))
  const url = (input.url = random.pick(['/', '/', '']) + random.text(URL_TOKENS, 7))
  const app = guardedApp(base)
  if (!random.below(LONG_EVERY)) checkLinear(random, url, (long) => app.match('get', long))
  const before = app.settings.history.url()
  const found = app.match('get', url)
  const { status, error, request } = await app.navigate(url)
  const after = app.settings.history.url()

  if (status === 'error') {
    assert.match(String(error), REFUSED)
    return assert.equal(after, before, 'a refused navigation has changed the URL')
  }
  const landed = new URL(after, 'http://localhost')
  assert(
    landed.host === 'localhost' && `${landed.pathname}/`.startsWith(`${base}/`),
    'it left the app',
  )
  if (request.navigation.isSamePage) return undefined
  assert.equal(request.route, found?.route, 'match and navigate differ')
  for (const [name, value] of Object.entries(found?.params ?? {}))
    assert.equal(request.params[name], value)
  assert(request.route?.name !== 'admin' || request.locals.isChecked, 'it got past the filter')
  return checkPlain(request.params)
}

async function fields(random, input) {
  const pairs = (input.pairs = Array.from({ length: random.below(5) }, () => [
    random.text(FIELD_TOKENS, 5),
    random.text(FIELD_TOKENS, 2),
  ]))
  const app = guardedApp('')
  const { parse, stringify } = app.settings.query
  const raw = pairs.map((pair) => pair.join('=')).join('&')
  checkPlain(parse(raw))
  if (!random.below(LONG_EVERY))
    checkLinear(random, raw, (long) => allowing(REFUSED, () => parse(long)))
  if (!random.below(LONG_EVERY)) {
    // Each copy gets a name of its own, so that none shares the objects of another.
    const copies = Array.from({ length: 500 }, (_, copy) =>
      pairs.map(([name, value]) => `k${copy}${name}=${value}`),
    )
    checkMemory(copies.flat().join('&'), (long) => allowing(REFUSED, () => parse(long)))
  }

  const encoded = new URLSearchParams(pairs)
  const { status, result } = await app.submit('post', '/a', encoded)
  assert.equal(status, 'done')
  assert.deepEqual(result, parse(String(encoded)), 'a form and a query nest differently')
  checkPlain(parse(stringify(result)))
}

export const TARGETS = { patterns, constraints, urls, fields, streams }
