import type { ParsedPattern, Segment, Variant } from './model.js'
import { rankOf, toSegment } from './segment.js'

const WHOLE_SEGMENTS = /^(?:\/(?::[a-z]\w*|[\w.~@-]+))+$/i

// Patterns share their segments, which never change. That keeps a large table small.
const SHARED_SEGMENTS = 256
const recent = new Map<string, Segment>()

function segmentOf(text: string): Segment {
  if (recent.size >= SHARED_SEGMENTS) recent.clear()
  const segment = toSegment(text[0] === ':' ? ['', { name: text.slice(1) }, ''] : [text])
  recent.set(text, segment)
  return segment
}

/** Its own one variant. It stores only what it must, as a large table holds thousands. */
class WholePattern implements ParsedPattern, Variant {
  declare source: string
  declare segments: Segment[]

  constructor(source: string) {
    this.source = source
    const texts = source.slice(1).split('/')
    this.segments = texts.map((text) => recent.get(text) ?? segmentOf(text))
  }

  get isWhole(): boolean {
    return true
  }

  get isFallback(): boolean {
    return false
  }

  get endsInSlash(): boolean {
    return false
  }

  get variants(): Variant[] {
    return [this]
  }

  get keys(): string[] {
    return this.segments.flatMap(({ name }) => name ?? [])
  }

  get rank(): string {
    return rankOf(this.segments)
  }
}

/** Reads the commonest kind of pattern, such as `/notes/:id`, without the parser. */
export function parseWhole(source: string): ParsedPattern | undefined {
  return WHOLE_SEGMENTS.test(source) ? new WholePattern(source) : undefined
}
