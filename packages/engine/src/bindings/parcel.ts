// How a value travels in a server's page: as JSON or a codec's text, with its promises sent later.

/** Writes and reads what JSON cannot carry, as devalue's `stringify` and `parse` do. */
export interface Codec {
  /** Turns a value into text. */
  stringify(value: unknown): string
  /** Gives the value back. */
  parse(text: string): unknown
}

/** A value, or the failure to get it. */
export interface Parcel {
  data?: unknown
  error?: unknown
  /** In place of `data`, what a codec made of it. */
  encoded?: string
  /** Where in the data each promise belongs, and the number of the script that settles it. */
  promises?: [id: number, ...keys: string[]][]
}

/** The attribute of a script that holds a promise's parcel. Its value is the promise's number. */
export const PART_ATTRIBUTE = 'data-miles-part'

type Settle = (parcel: Parcel) => void

/** The parcel in a script, unless the script has yet to arrive whole. */
function readPart(id: number): Parcel | undefined {
  try {
    return JSON.parse(document.querySelector(`script[${PART_ATTRIBUTE}="${id}"]`)!.textContent)
  } catch {
    return undefined
  }
}

/** Calls back with a promise's parcel: at once, if it is here. The scripts never run, so no policy minds them. */
function awaitPart(id: number, settle: Settle): void {
  const observer = new MutationObserver(look)
  function look(): void {
    const isOver = document.readyState !== 'loading'
    const parcel =
      readPart(id) ?? (isOver && { error: { message: 'The page ended before its data' } })
    if (!parcel) return
    observer.disconnect()
    document.removeEventListener('readystatechange', look)
    settle(parcel)
  }
  observer.observe(document, { childList: true, characterData: true, subtree: true })
  document.addEventListener('readystatechange', look)
  look()
}

/** A promise that says how it stands, as those that a UI library can read without waiting do. */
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

/** Gives a function that turns a parcel's members into what they stand for, in place. */
export function createOpener(codec: Codec | undefined): (parcel: Parcel) => Parcel {
  const promises = new Map<number, Promise<unknown>>()

  function promiseFor(id: number): Promise<unknown> {
    if (!promises.has(id)) {
      const [promise, settle] = createReadable()
      promises.set(id, promise)
      awaitPart(id, (parcel) => {
        try {
          settle(open(parcel))
        } catch (error) {
          settle({ error })
        }
      })
    }
    return promises.get(id)!
  }

  function open(parcel: Parcel): Parcel {
    parcel.error &&= Object.assign(new Error(), parcel.error)
    if (parcel.encoded !== undefined) {
      if (!codec) throw new TypeError('The server used a codec. Give it to the provider too')
      parcel.data = codec.parse(parcel.encoded)
    }
    for (const [id, ...keys] of parcel.promises ?? []) {
      let holder = parcel as Record<string, unknown> | undefined
      let key = 'data'
      for (const next of keys) {
        holder = holder && Object.hasOwn(holder, key) ? Object(holder[key]) : undefined
        key = next
      }
      if (holder && Object.hasOwn(holder, key)) holder[key] = promiseFor(id)
    }
    return parcel
  }
  return open
}
