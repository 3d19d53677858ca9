// Loaded only when its link is hovered or followed.
import { h } from './dom.js'
import { planets } from './planets.js'

export default function compare(): Node {
  const widest = Math.max(...planets.map(({ diameter }) => diameter))
  const rows = planets.map(({ name, colour, diameter }) => {
    const bar = h('span', { className: 'bar' })
    Object.assign(bar.style, { width: `${(100 * diameter) / widest}%`, background: colour })
    return h('li', {}, `${name}, ${diameter.toLocaleString('en')} km`, bar)
  })
  return h('section', {}, h('h1', {}, 'By diameter'), h('ul', { className: 'bars' }, ...rows))
}
