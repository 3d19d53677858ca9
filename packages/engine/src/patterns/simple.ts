// The patterns that need no parser: text, `:params` that take a whole segment, and a final `*`.
import { decode } from '../url/decode.js'
import { type ParsedPattern, rankOf, type Segment, type Variant } from './model.js'

const SIMPLE = /^(?:\/(?::(?!__proto__)[$a-z_][$\w]*|[^/\\:*()[\]{}?+!]+))*(?:\/\*?)?$/i

// Patterns share their segments, which never change. That keeps a large table small and quick.
const SHARED_SEGMENTS = 256
const recent = new Map<string, Segment>()

function segmentOf(text: string): Segment {
  if (recent.size > SHARED_SEGMENTS) recent.clear()
  if (!recent.has(text)) {
    const spans = text === '*'
    const name = spans ? text : text.split(':')[1]
    const params = name ? [{ name, spans }] : []
    const pieces = name ? ['', ...params, ''] : [decode(text)]
    recent.set(text, { pieces, params, text: name ? undefined : decode(text), name, spans })
  }
  return recent.get(text)!
}

/** Without a `*` it is its own one variant. It works things out late, as a large table holds thousands. */
class SimplePattern implements ParsedPattern, Variant {
  declare source: string
  declare isFallback: boolean
  declare isOpenEnded: boolean
  declare endsInSlash: boolean
  declare private read?: Segment[]

  constructor(source: string) {
    this.source = source
    this.isFallback = source === '/*'
    this.isOpenEnded = source.endsWith('*')
    this.endsInSlash = source !== '/' && source.endsWith('/')
  }

  get first(): Segment | undefined {
    const text = this.source.split('/', 2)[1]
    return text ? segmentOf(text) : undefined
  }

  get segments(): Segment[] {
    return (this.read ??= this.source.split('/').filter(Boolean).map(segmentOf))
  }

  get variants(): Variant[] {
    if (!this.isOpenEnded) return [this]
    return [this.segments, this.segments.slice(0, -1)].map((segments, index) => ({
      segments,
      endsInSlash: false,
      isOpen: !index,
      rank: rankOf(segments) + this.rank,
    }))
  }

  get keys(): string[] {
    return this.segments.flatMap(({ name }) => name ?? [])
  }

  get rank(): string {
    return rankOf(this.segments)
  }
}

/** A pattern as it is matched: with a slash at its start. */
export const withSlash = (path: string): string => (/^\{*\//.test(path) ? path : '/' + path)

/** Gives nothing for a pattern that needs the full parser. */
export function parseSimple(path: string | RegExp): ParsedPattern | undefined {
  const source = typeof path === 'string' && withSlash(path)
  return source && SIMPLE.test(source) ? new SimplePattern(source) : undefined
}
