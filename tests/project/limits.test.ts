import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const engine = new URL('../../packages/engine/dist/index.js', import.meta.url)

/** Runs a request on the built engine under a small heap, and gives its status or its error. */
function outcomeOf(request: string) {
  const program = `
    import { createApp } from ${JSON.stringify(engine.href)}
    const app = createApp({ throwErrors: false })
    app.logger.error = () => {}
    app.get('/:path*')
    app.post('/')
    app.start()
    const MiB = 2 ** 20
    function* endless() { for (;;) yield ['a', '1'] }
    const cycle = {}
    cycle.self = cycle
    const { status, error } = await (${request})
    console.log(error?.message ?? status, app.settings.history.url() === app.getSnapshot().request.fullPath)`
  const args = ['--max-old-space-size=256', '--expose-gc', '--input-type=module', '--eval', program]
  return execFileSync(process.execPath, args, {
    encoding: 'utf8',
    cwd: fileURLToPath(new URL('.', engine)),
  }).trim()
}

test.each([
  [`app.navigate('/' + 'a'.repeat(2 * MiB))`, '2097152 characters (2 MiB) in a URL'],
  [`app.navigate('/' + 'a/'.repeat(50 * MiB))`, '2097152 characters (2 MiB) in a URL'],
  [`app.navigate('/' + '猫'.repeat(MiB))`, '2097152 characters (2 MiB) in a URL'],
  [
    `app.navigate('/', { query: { a: 'a'.repeat(3 * MiB) } })`,
    '2097152 characters (2 MiB) in a URL',
  ],
  [`app.navigate('/?' + 'a&'.repeat(100_001))`, '100000 fields'],
  [`app.submit('post', '/', endless())`, '100000 fields'],
  [`app.submit('post', '/', { a: Array(5_000_000).fill(1) })`, '100000 fields'],
  [`app.navigate('/?a' + '[a]'.repeat(33))`, '32 levels of nesting'],
  [`app.navigate('/?a' + '[]'.repeat(1_000_000))`, '32 levels of nesting'],
  [
    `app.navigate('/?' + Array.from({ length: 20_000 }, (_, at) => at + '[0]'.repeat(32)).join('&'))`,
    '200000 nested objects and lists',
  ],
  [`app.submit('post', '/', cycle)`, '32 levels of nesting'],
])('%s is refused by name, under a 256 MB heap', (request, limit) => {
  expect(outcomeOf(request)).toBe(`Over the limit of ${limit} true`)
})

test('an endless chain of redirects is refused by name', () => {
  const chain = `(app.before(({ path, redirect }) => redirect(path + 'x')), app.navigate('/a'))`
  expect(outcomeOf(chain)).toMatch(/^Over the limit of 20 redirects: \/a → \/ax → .* true$/)
})

test.each([
  `app.navigate('/' + 'a/'.repeat(MiB - 1) + 'a')`,
  `app.navigate('/' + '%'.repeat(2 * MiB - 1))`,
  `app.navigate('/?' + Array.from({ length: 100_000 }, (_, index) => 'a[' + index + ']=1').join('&'))`,
  `app.submit('post', '/', { a: Array(100_000).fill(1) })`,
  `app.navigate('/?a' + '[a]'.repeat(32))`,
])('%s, right at its limit, is routed', (request) => {
  expect(outcomeOf(request)).toBe('done true')
})

test('an old request that is held keeps no later one alive', () => {
  const walk = `(async () => {
    globalThis.held = app.getSnapshot().request
    const second = new WeakRef((await app.navigate('/second')).request)
    await app.navigate('/third')
    await app.navigate('/fourth')
    await new Promise((resolve) => setTimeout(resolve))
    gc()
    return { status: second.deref() ? 'kept' : 'collected' }
  })()`
  expect(outcomeOf(walk)).toBe('collected true')
})
