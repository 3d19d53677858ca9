// How a value travels in a server's page: as JSON or a codec's text, with its promises sent later.
import { explain } from '../../dev.js'

/** Writes and reads what JSON cannot carry, as devalue's `stringify` and `parse` do. */
export interface Codec {
  /** Turns a value into text. */
  stringify(value: unknown): string
  /** Gives the value back. */
  parse(text: string): unknown
}

/** A value, or the failure to get it. */
export interface Serialized {
  data?: unknown
  error?: unknown
  /** In place of `data`, what a codec made of it. */
  encoded?: string
  /** Where in the data each promise belongs, and the number of the script that settles it. */
  promises?: [id: number, ...keys: string[]][]
}

/** The attribute of a script that holds a promise's result. Its value is the promise's number. */
export const PART_ATTRIBUTE = 'data-miles-part'

type Settle = (result: Serialized) => void

/** Reads a promise's result. Gives nothing until its script has fully arrived. */
function readPart(id: number): Serialized | undefined {
  try {
    return JSON.parse(document.querySelector(`script[${PART_ATTRIBUTE}="${id}"]`)!.textContent)
  } catch {
    return undefined
  }
}

/** Calls back with a promise's result, at once if it has arrived. The scripts hold only JSON, so a CSP allows them. */
function awaitPart(id: number, settle: Settle): void {
  const observer = new MutationObserver(look)
  function look(): void {
    const isOver = document.readyState !== 'loading'
    const result =
      readPart(id) ?? (isOver && { error: { message: 'The page ended before its data' } })
    if (!result) return
    observer.disconnect()
    document.removeEventListener('readystatechange', look)
    settle(result)
  }
  observer.observe(document, { childList: true, characterData: true, subtree: true })
  document.addEventListener('readystatechange', look)
  look()
}

/** A promise with `status` and `value` or `reason`, which React's `use` reads without suspending. */
export function createReadable(): [promise: Promise<unknown>, settle: Settle] {
  let end: Settle
  const promise = new Promise((resolve, reject) => {
    end = ({ data, error }) => (error ? reject(error) : resolve(data))
  })
  promise.catch(() => {})
  const settle: Settle = ({ data: value, error: reason }) => {
    void Object.assign(
      promise,
      reason ? { status: 'rejected', reason } : { status: 'fulfilled', value },
    )
    end({ data: value, error: reason })
  }
  return [promise, settle]
}

/** Gives a function that restores a value's data, error and promises, in place. */
export function createDeserializer(codec: Codec | undefined): (result: Serialized) => Serialized {
  const promises = new Map<number, Promise<unknown>>()

  function promiseFor(id: number): Promise<unknown> {
    if (!promises.has(id)) {
      const [promise, settle] = createReadable()
      promises.set(id, promise)
      awaitPart(id, (result) => {
        try {
          settle(deserialize(result))
        } catch (error) {
          settle({ error })
        }
      })
    }
    return promises.get(id)!
  }

  function deserialize(result: Serialized): Serialized {
    result.error &&= Object.assign(new Error(), result.error)
    if (result.encoded !== undefined) {
      if (!codec) throw new TypeError(explain('needs codec'))
      result.data = codec.parse(result.encoded)
    }
    for (const [id, ...keys] of result.promises ?? []) {
      let holder = result as Record<string, unknown> | undefined
      let key = 'data'
      for (const next of keys) {
        holder = holder && Object.hasOwn(holder, key) ? Object(holder[key]) : undefined
        key = next
      }
      if (holder && Object.hasOwn(holder, key)) holder[key] = promiseFor(id)
    }
    return result
  }
  return deserialize
}
