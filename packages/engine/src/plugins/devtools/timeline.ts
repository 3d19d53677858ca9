import { element, masked, note, shorten, tag } from './elements.js'
import type { Span, Story } from './recorder.js'

const TONES: Record<string, string> = {
  done: 'good',
  error: 'bad',
  halted: 'warn',
  blocked: 'warn',
  'not-found': 'warn',
}

const timeOf = (ms: number): string =>
  ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`

function rowOf(span: Span, start: number, length: number, showsValues: boolean): HTMLElement {
  const { kind, label, status, message, fields = [] } = span
  const duration = (span.end ?? performance.now()) - span.start
  const bar = element('span', { class: `bar ${kind}${span.end ? '' : ' running'}` })
  // Through the object, as a strict policy refuses a style attribute.
  bar.style.left = `${((span.start - start) / length) * 100}%`
  bar.style.width = `${(duration / length) * 100}%`
  const details = [
    message,
    ...fields.map(([name, value]) => `${name}=${showsValues ? value : '•••'}`),
  ]
  return element(
    'tr',
    { class: kind === 'request' && 'head' },
    element(
      'th',
      { scope: 'row' },
      kind !== 'request' && element('span', { class: `kind ${kind}` }, kind),
      element('code', {}, shorten(showsValues ? label : masked(label))),
      status && tag(status, TONES[status]),
      details.some(Boolean) && element('small', {}, shorten(details.filter(Boolean).join(' · '))),
    ),
    element('td', { class: 'track' }, element('div', {}, bar)),
    element('td', { class: 'time' }, span.end ? timeOf(duration) : 'running'),
  )
}

/** Each story has a time axis of its own, on which steps that wait for each other form stairs. */
export function renderTimeline(stories: Story[], showsValues: boolean): Node[] {
  if (!stories.length) return [note('No request has been made yet.')]
  return stories.map(({ cause, spans }) => {
    const { start } = spans[0]!
    const length = Math.max(...spans.map(({ end }) => end ?? performance.now())) - start
    return element(
      'table',
      { class: 'story' },
      element('caption', {}, `${cause} · ${timeOf(length)}`),
      // What takes next to no time should not look as if it filled the axis.
      element(
        'tbody',
        {},
        ...spans.map((span) => rowOf(span, start, Math.max(length, 50), showsValues)),
      ),
    )
  })
}
