// Sends loaded data to the browser: checks it, serializes it, and sends each promise in it once it settles.
import {
  type Codec,
  createReadable,
  type Serialized,
  PART_ATTRIBUTE,
} from '@miles-router/engine/bindings'
import { findAltered, isPlain, toDataScript } from './json.js'
import { isNotFound, toPublic, toPublicError } from './public-error.js'

/** Owns the promises in one request's data. */
export interface DataStream {
  codec: Codec | undefined
  /** Whether anything has been serialized that the first version of the format lacks. */
  readonly needsVersion2: boolean
  /** How many of the serialized promises have yet to be sent. */
  readonly unsent: number
  /** Whether a promise has been given up, or has yet to settle. */
  isUnfinished(): boolean
  /** Replaces the data's promises with ones that settle as they will in the browser. Throws if it cannot be serialized. */
  prepare(data: unknown, source: string): unknown
  /** Takes what `prepare` gave. */
  serialize(data: unknown): Serialized
  /** Calls `send` with a script for each serialized promise, once that has settled. */
  listen(send: (script: string) => void): void
  /** Whether the error came from a streamed promise, and so has already been reported. */
  hasReported(error: unknown): boolean
  /** Restarts the timeout at the next promise, because the earlier ones were for another page. */
  resetTimeout(): void
  /** Rejects the promises that have yet to settle, and reports nothing. */
  abandon(): void
  close(): void
}

interface Tracked {
  id?: number
  settled?: Serialized
  settle(result: Serialized): void
}

type Thenable = PromiseLike<unknown>

/** Replaces each promise in arrays and plain objects. What holds none is not copied. */
function mapPromises(
  data: unknown,
  replace: (promise: Thenable, keys: string[]) => unknown,
): unknown {
  const keys: string[] = []
  /** Objects that hold no promise, or are being visited. This also ends cycles. */
  const passed = new Set<object>()
  function visit(value: unknown): unknown {
    if (typeof value !== 'object' || !value || passed.has(value)) return value
    if (typeof (value as Thenable).then === 'function') return replace(value as Thenable, keys)
    if (!isPlain(value)) return value
    passed.add(value)
    let copy: Record<string, unknown> | undefined
    for (const key of Object.keys(value)) {
      const item = (value as Record<string, unknown>)[key]
      if (typeof item !== 'object') continue
      keys.push(key)
      const mapped = visit(item)
      keys.pop()
      if (mapped === item) continue
      copy ??= (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>
      copy[key] = mapped
    }
    if (copy) passed.delete(value)
    return copy ?? value
  }
  return visit(data)
}

/** `timeout` is how long after the first promise those that have not settled are rejected. */
export function createDataStream(
  codec: Codec | undefined,
  timeout: number,
  onError: (error: unknown) => void,
): DataStream {
  const replacements = new Map<Thenable, Promise<unknown>>()
  const tracked = new Map<Thenable, Tracked>()
  const errors = new WeakSet<object>()
  let send: ((script: string) => void) | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let lastId = 0
  let isClosed = false
  let hasGivenUp = false
  /** Serialized and settled, and not sent. */
  const ready: Tracked[] = []

  function drain(): void {
    // Serializing one may add others, which this loop then meets.
    for (const { id, settled } of send ? ready : []) {
      const { data, error } = settled!
      const result = error ? { error: toPublic(error) } : dataStream.serialize(data)
      dataStream.unsent--
      send!(toDataScript(PART_ATTRIBUTE, id!, result))
    }
    if (send) ready.length = 0
  }

  function end(one: Tracked, result: Serialized): void {
    if (one.settled || isClosed) return
    one.settle((one.settled = result))
    if (one.id) ready.push(one)
    drain()
  }

  function fail(one: Tracked, reason: unknown, isExpected = isNotFound(reason)): void {
    if (one.settled || isClosed) return
    const error = toPublicError(reason)
    errors.add(error)
    end(one, { error })
    try {
      if (!isExpected) onError(reason)
    } catch (thrown) {
      // No caller is left to hear of it, and it would end the process.
      console.error(thrown)
    }
  }

  function giveUp(message: string, isExpected: boolean): void {
    for (const one of tracked.values()) {
      hasGivenUp ||= !one.settled
      fail(one, new Error(message), isExpected)
    }
  }

  function onTimeout(): void {
    timer = undefined
    giveUp(`A promise in the data has not settled within ${timeout} ms`, false)
  }

  function track(original: Thenable, source: string): Promise<unknown> {
    if (!isClosed && timeout < 2 ** 31) timer ??= setTimeout(onTimeout, timeout)
    if (replacements.has(original)) return replacements.get(original)!
    const [promise, settle] = createReadable()
    const one: Tracked = { settle }
    replacements.set(original, promise)
    tracked.set(promise, one)
    void Promise.resolve(original)
      .then((value) => one.settled ?? end(one, { data: dataStream.prepare(value, source) }))
      .catch((reason: unknown) => fail(one, reason))
    return promise
  }

  function check(bare: unknown, source: string): void {
    if (bare === undefined) return
    if (dataStream.codec) return void dataStream.codec.stringify(bare)
    const fault = findAltered(bare)
    if (fault) throw new TypeError(`${source} gave what JSON cannot carry: data${fault}`)
  }

  const dataStream = {
    codec,
    needsVersion2: false,
    unsent: 0,
    isUnfinished: () => hasGivenUp || [...tracked.values()].some(({ settled }) => !settled),

    prepare(data: unknown, source: string): unknown {
      // If the check fails, nobody else will hear of these promises.
      const bare = mapPromises(data, (promise) => (Promise.resolve(promise).catch(() => {}), null))
      check(bare, source)
      return bare === data ? data : mapPromises(data, (promise) => track(promise, source))
    },

    serialize(data: unknown): Serialized {
      const promises: NonNullable<Serialized['promises']> = []
      const bare = !tracked.size
        ? data
        : mapPromises(data, (promise, keys) => {
            // A component may have put a promise of its own in the data.
            const one = tracked.get(promise) ?? tracked.get(track(promise, 'A page'))!
            if (!one.id) {
              one.id = ++lastId
              dataStream.unsent++
              if (one.settled) ready.push(one)
            }
            promises.push([one.id, ...keys])
            return null
          })
      const encoded = bare === undefined ? undefined : dataStream.codec?.stringify(bare)
      dataStream.needsVersion2 ||= encoded !== undefined || promises.length > 0
      return {
        ...(encoded === undefined ? { data: bare } : { encoded }),
        ...(promises.length > 0 && { promises }),
      }
    },

    listen(listener: (script: string) => void) {
      send = listener
      drain()
    },
    hasReported: (error: unknown) => errors.has(error as object),
    resetTimeout() {
      clearTimeout(timer)
      timer = undefined
    },
    abandon: () => giveUp('The request was aborted', true),
    close() {
      isClosed = true
      clearTimeout(timer)
    },
  }
  return dataStream
}
