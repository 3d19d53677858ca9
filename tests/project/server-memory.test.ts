// Sends the costliest forms that the default limits allow to a server with a 256 MB heap, on loopback.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { fromRoot } from '../browser/support/bundle.js'

const MiB = 2 ** 20
let server: ChildProcess | undefined
let origin: string

beforeEach(async () => {
  if (server?.exitCode === null && !server.signalCode) return
  const args = ['--max-old-space-size=256', fromRoot('tests/project/support/echo-server.js')]
  const env = { ...process.env, NODE_ENV: 'production' }
  server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  origin = `http://127.0.0.1:${String(await once(server.stdout!, 'data')).trim()}`
})
afterAll(() => void server?.kill())

async function post(body: string, path = '/') {
  const type = body.startsWith('--b\r\n')
    ? 'multipart/form-data; boundary=b'
    : 'application/x-www-form-urlencoded'
  const headers = { 'content-type': type, connection: 'close' }
  const response = await fetch(origin + path, { method: 'POST', body, headers, redirect: 'manual' })
  await response.arrayBuffer()
  return response.status
}

/** As many fields as fit in `size` bytes. */
function fill(size: number, field: (index: number) => string, separator = '&') {
  const fields: string[] = []
  for (let length = 0; fields.length < 99_990;) {
    const next = field(fields.length)
    if ((length += next.length + separator.length) > size) break
    fields.push(next)
  }
  return fields.join(separator)
}
const nested = (size, key, depth) => fill(size, (index) => `k${index}${key.repeat(depth)}=1`)
const part = (parameters, value) =>
  `--b\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${value}\r\n`
const multipart = (parts) => `${parts}--b--\r\n`
const files = (size) => fill(size, () => part('name="f"; filename="f"', ''), '')

test.each([
  ['numbers for keys', () => nested(MiB, '[999]', 1), 200],
  ['numbers for keys, nested', () => nested(180_000, '[999]', 32), 200],
  ['as many objects as may be', () => nested(640_000, '[0]', 32), 200],
  ['more objects than that', () => nested(MiB, '[0]', 32), 413],
  ['more lists than that', () => nested(MiB, '[]', 32), 413],
  ['nested words', () => nested(9 * MiB, '[a]', 32), 413],
  ['1 MiB of <', () => `text=${'<'.repeat(MiB - 5)}`, 200],
  ['1 MiB of a+', () => `text=${'a+'.repeat(MiB / 2 - 5)}`, 200],
  ['9 MB of <', () => `text=${'<'.repeat(9e6)}`, 413],
  ['9.8 MB of a+', () => `text=${'a+'.repeat(4.9e6)}`, 413],
  ['9 MB of < in a part', () => multipart(part('name="text"', '<'.repeat(9e6))), 413],
  ["9 MB of < in a part's name", () => multipart(part(`name="${'<'.repeat(9e6)}"`, '')), 413],
  [
    "9 MB in a file's name",
    () => multipart(part(`name="f"; filename="${'%22'.repeat(3e6)}"`, '')),
    413,
  ],
  [
    '9 MB of text that looks like a file',
    () => multipart(part('name="a; filename=b"', '<'.repeat(9e6))),
    413,
  ],
  ['a file of 9 MB', () => multipart(part('name="f"; filename="f"', '<'.repeat(9e6))), 200],
  ['many empty files', () => multipart(files(MiB - 10)), 200],
  ['9 MB of empty files', () => multipart(files(9e6)), 413],
  [
    "a nested query in the page's name",
    () =>
      `_miles=/?${encodeURIComponent(nested(5e5, '[0]', 32))
        .replace(/%5B/g, '[')
        .replace(/%5D/g, ']')}`,
    200,
  ],
])('%s', async (_, makeBody, status) => {
  const body = makeBody()
  // A server may close the connection on a body that it refuses unread.
  const send = (path?) => post(body, path).catch(() => 413)
  expect(await Promise.all([send(), send()])).toEqual([status, status])
  expect(await send('/nowhere')).toBe(status === 200 ? 404 : status)
  expect((await fetch(origin)).status).toBe(200)
})

test.each([
  [16, MiB - 5],
  [100, 100_000],
  [300, 100_000],
  [700, 16_000],
])('%i forms at once, each with %i of <', async (count, size) => {
  const statuses = Array.from({ length: count }, () => post(`text=${'<'.repeat(size)}`))
  expect(await Promise.all(statuses)).toEqual(Array(count).fill(200))
})

test('a body that arrives a byte at a time', async () => {
  expect(await (await fetch(`${origin}/drip`)).text()).toBe('200')
})
