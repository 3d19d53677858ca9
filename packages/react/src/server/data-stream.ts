// Sends loaded data to the browser: checks it, serializes it, and sends each promise in it once it settles.
import {
  type Codec,
  createReadable,
  type Serialized,
  PART_ATTRIBUTE,
  watchPromises,
} from '@miles-router/engine/bindings'
import { findAltered, isPlain, toDataScript } from './json.js'
import { statusOf, toPublic, toPublicError } from './public-error.js'
import type { Report } from './report.js'

/** Owns the promises in one request's data. */
export interface DataStream {
  codec: Codec | undefined
  /** Whether anything has been serialized that the first version of the format lacks. */
  readonly needsVersion2: boolean
  /** How many of the serialized promises have yet to be sent. */
  readonly unsent: number
  /** Whether a promise has been rejected. */
  readonly hasFailed: boolean
  /** Whether a promise has been given up, or has yet to settle. */
  isUnfinished(): boolean
  /** Resolves once every promise has settled, also those in the values of others. */
  whenSettled(): Promise<void>
  /** Replaces the data's promises with ones that settle as they will in the browser. Throws if it cannot be serialized. */
  prepare(data: unknown, source: string): unknown
  /** Takes what `prepare` gave. */
  serialize(data: unknown): Serialized
  /** Calls back whenever `nextScript` may have something new. */
  listen(listener: () => void): void
  /** The script of the next serialized promise that has settled. It is made only now, to save memory. */
  nextScript(): string | undefined
  /** If the error came from a streamed promise, it has already been reported, and has this digest. */
  reportOf(error: unknown): { digest?: string } | undefined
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

/** Watches the promises in data that cannot be sent, including those that class instances hold. */
function watchInstances(data: unknown): void {
  const seen = new WeakSet<object>()
  const objects = new Set([data])
  for (const value of objects) {
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) continue
    watchPromises(value, seen)
    for (const member of Object.values(Object.getOwnPropertyDescriptors(value))) {
      objects.add(member.value)
    }
  }
}

/** `timeout` is how long after the first promise those that have not settled are rejected. */
export function createDataStream(
  codec: Codec | undefined,
  timeout: number,
  report: Report,
): DataStream {
  const replacements = new Map<Thenable, Promise<unknown>>()
  const tracked = new Map<Thenable, Tracked>()
  const errors = new WeakMap<object, { digest?: string }>()
  let onReady: (() => void) | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let lastId = 0
  let isClosed = false
  let hasGivenUp = false
  /** Serialized and settled. Those before `sent` have been sent. */
  const ready: Tracked[] = []
  let sent = 0

  function end(one: Tracked, result: Serialized): void {
    if (one.settled || isClosed) return
    one.settle((one.settled = result))
    if (one.id) ready.push(one)
    onReady?.()
  }

  function fail(one: Tracked, reason: unknown, isExpected = statusOf(reason) < 500): void {
    if (one.settled || isClosed) return
    const error = toPublicError(reason)
    dataStream.hasFailed = true
    errors.set(error, { digest: isExpected ? undefined : report(reason) })
    end(one, { error })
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
    const native = Promise.resolve(original)
    watchPromises(native)
    void native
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
    hasFailed: false,
    isUnfinished: () => hasGivenUp || [...tracked.values()].some(({ settled }) => !settled),
    async whenSettled() {
      // A map's iterator also visits what is added meanwhile.
      for (const promise of replacements.values()) await promise.catch(() => {})
    },

    prepare(data: unknown, source: string): unknown {
      const bare = mapPromises(data, () => null)
      try {
        check(bare, source)
      } catch (error) {
        watchInstances(data)
        throw error
      }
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

    listen: (listener: () => void) => void (onReady = listener),
    nextScript() {
      if (sent === ready.length) return undefined
      const { id, settled } = ready[sent++]!
      const { data, error } = settled!
      const result = error ? { error: toPublic(error) } : dataStream.serialize(data)
      dataStream.unsent--
      return toDataScript(PART_ATTRIBUTE, id!, result)
    },
    reportOf: (error: unknown) => errors.get(error as object),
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
