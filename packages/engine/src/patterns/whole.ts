import type { ParsedPattern, Segment, Variant } from './model.js'
import { rankOf, toSegment } from './segment.js'

/** The commonest kind of pattern, such as `/notes/:id`. It needs no parser. */
export const WHOLE_SEGMENTS = /^(?:\/(?::[a-z]\w*|[\w.~@-]+))+$/i

// Patterns share their segments, which never change. That keeps a large table small and quick.
const SHARED_SEGMENTS = 256
const recent = new Map<string, Segment>()

function segmentOf(text: string): Segment {
  if (recent.size > SHARED_SEGMENTS) recent.clear()
  if (!recent.has(text)) {
    recent.set(text, toSegment(text[0] === ':' ? ['', { name: text.slice(1) }, ''] : [text]))
  }
  return recent.get(text)!
}

/** Its own one variant. It stores only what it must, as a large table holds thousands. */
export class WholePattern implements ParsedPattern, Variant {
  declare source: string
  declare private read?: Segment[]
  isWhole = true
  endsInSlash = false

  constructor(source: string) {
    this.source = source
  }

  get first(): Segment {
    return segmentOf(this.source.split('/', 2)[1]!)
  }

  get segments(): Segment[] {
    return (this.read ??= this.source.split('/').slice(1).map(segmentOf))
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
