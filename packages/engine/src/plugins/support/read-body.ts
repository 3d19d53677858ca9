/** The most that is read of an answer that is to be parsed. */
const MOST_BYTES = 10 * 2 ** 20
/** The most milliseconds from such an answer's headers to its end. */
const MOST_TIME = 10_000

/** Reads a response's body. Throws if that is too large, or takes too long to end. */
export async function readBody({ body, url }: Response): Promise<Uint8Array<ArrayBuffer>> {
  const reader = body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  let refusal: string | undefined
  function refuse(why: string): void {
    refusal = why
    reader?.cancel().catch(() => {})
  }

  const timer = setTimeout(refuse, MOST_TIME, `did not end within ${MOST_TIME / 1000} seconds`)
  try {
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk)
      size += chunk.length
      if (size > MOST_BYTES) refuse(`is over the limit of ${MOST_BYTES / 2 ** 20} MiB`)
    }
  } finally {
    clearTimeout(timer)
  }
  if (refusal) throw new RangeError(`The answer from ${url} ${refusal}`)

  const bytes = new Uint8Array(size)
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
  return bytes
}
