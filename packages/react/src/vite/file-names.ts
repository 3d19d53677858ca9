/** What the name of a file or folder adds to a pattern. */
export interface Segment {
  pattern: string
  /** The same for all names that match the same URLs. */
  shape: string
  params: string[]
  isRest?: boolean
}

const PARAM_NAME = /^[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$ -]*$/u
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

export const isGroup = (name: string): boolean => /^\([^()]+\)$/.test(name)

const escapeText = (text: string): string =>
  text.replaceAll('%', '%25').replace(/[:*+!(){}]/g, '\\$&')

function spell(name: string, next: string): string {
  if (!PARAM_NAME.test(name) || name === '__proto__') {
    throw new Error(`"${name}" cannot name a param. Write one like [id] or [...rest]`)
  }
  return IDENTIFIER.test(name) && /^[.-]|^$/.test(next) ? name : `"${name}"`
}

/** Reads a name such as `about`, `[id]`, `[[lang]]`, `[name].[type]` or `[...rest]`. Throws if it is no pattern. */
function readSegment(given: string): Segment {
  // macOS may give a name's accents decomposed.
  const name = given.normalize()
  const odd = /[#?\\\p{Cc}]/u.exec(name)
  if (odd) throw new Error(`Vite cannot import a name that holds ${JSON.stringify(odd[0])}`)
  const rest = /^\[\.\.\.([^[\]]*)\]$/.exec(name)?.[1]
  if (rest !== undefined) {
    return { pattern: `*${spell(rest, '')}`, shape: '[...]', params: [rest], isRest: true }
  }

  const optional = /^\[\[([^[\]]*)\]\]$/.exec(name)?.[1]
  if (optional !== undefined) {
    return { pattern: `:${spell(optional, '')}?`, shape: '[[]]', params: [optional] }
  }

  // Text is at the even places, and the names of params at the odd.
  const parts = name.split(/\[([^[\]]*)\]/)
  const texts = parts.filter((_, index) => index % 2 === 0)
  if (texts.some((text) => /[[\]]/.test(text))) throw new Error('Its brackets do not pair up')
  if (texts.slice(1, -1).includes('')) throw new Error('Two params need text between them')
  return {
    pattern: parts
      .map((part, index) => (index % 2 ? `:${spell(part, parts[index + 1]!)}` : escapeText(part)))
      .join(''),
    shape: texts.join('[]').toLowerCase(),
    params: parts.filter((_, index) => index % 2),
  }
}

const known = new Map<string, Segment>()

/** A folder's name is asked for once for each file in it. */
function segmentOf(name: string): Segment {
  if (!known.has(name)) known.set(name, readSegment(name))
  return known.get(name)!
}

/** The segments of a path of names, less its groups. Throws if they make no pattern together. */
export function readSegments(names: string[]): Segment[] {
  const segments = names.filter((name) => !isGroup(name)).map(segmentOf)
  const params = segments.flatMap((segment) => segment.params)
  const twice = params.find((name, index) => params.indexOf(name) < index)
  if (twice) throw new Error(`Two params are named "${twice}"`)
  if (segments.filter(({ isRest }) => isRest).length > 1) {
    throw new Error('A path can have only one [...rest]')
  }
  return segments
}
