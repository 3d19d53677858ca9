import assert from 'node:assert/strict'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** Calls `attempt`, and gives nothing if it throws the documented error. */
export function allowing(documented, attempt) {
  try {
    return attempt()
  } catch (error) {
    if (documented.test(String(error))) return undefined
    throw error
  }
}

const SHARED = [
  Object.prototype,
  Array.prototype,
  String.prototype,
  Object,
  Object.prototype.toString,
]
const countMembers = () => SHARED.map((shared) => Reflect.ownKeys(shared).length).join()
const MEMBERS = countMembers()

export function checkUnpolluted() {
  assert.equal(countMembers(), MEMBERS, 'a shared object has gained a member')
}

/** Fails if any object among parsed values has been given another prototype. */
export function checkPlain(value) {
  if (typeof value !== 'object' || value === null) return
  assert(
    [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)),
    'an odd prototype',
  )
  Object.values(value).forEach(checkPlain)
}

/** Off where the machine's load must not decide the result. */
export const timing = { isOn: true }
const SHORT = 4000
const GROWTH = 8
/** Less than this many milliseconds says nothing about growth. */
const NOISE = 3

function timeOf(call, input) {
  const start = performance.now()
  call(input)
  return performance.now() - start
}

/** Repeats a stretch of `text`, and fails if the time of `call` then grows faster than the length. */
export function checkLinear(random, text, call) {
  const start = random.below(text.length + 1)
  const stretch = text.slice(start, start + 1 + random.below(4)) || 'a'
  const ending = random.pick(['', '!', '/x'])
  const pumped = (length) =>
    text.slice(0, start) + stretch.repeat(length / stretch.length) + text.slice(start) + ending
  if (!timing.isOn || timeOf(call, pumped(SHORT)) < NOISE) return
  const [short, long] = [SHORT, SHORT * GROWTH].map((length) =>
    Math.min(...[1, 2, 3].map(() => timeOf(call, pumped(length)))),
  )
  assert(
    long < NOISE * GROWTH || long < short * GROWTH * 3,
    `repeating ${JSON.stringify(stretch)} at ${start}: ${short.toFixed(1)} ms, then ${long.toFixed(1)} ms`,
  )
}

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')
/** The costliest input is `[]` or `[0]`, where two or three characters make a list or an object. */
const BYTES_PER_CHARACTER = 100
/** Compiled code and the like, which any call may leave on the heap. */
const SLACK = 500_000

function heapInUse() {
  collectGarbage()
  return process.memoryUsage().heapUsed
}

/** Fails if what `call` gives for `text` holds memory out of step with the text's length. */
export function checkMemory(text, call) {
  const before = heapInUse()
  const result = call(text)
  const held = heapInUse() - before
  assert(
    held < text.length * BYTES_PER_CHARACTER + SLACK,
    `${text.length} characters hold ${held} bytes`,
  )
  return result
}
