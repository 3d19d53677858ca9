import { figure } from './text.js'

const PANEL = { width: 420, height: 215, label: 110, bar: 236, line: 22 }

/** One measure as bars, best first, with a whisker between the quartiles. */
function panel({ title, unit, isRate, results }, index) {
  const bars = Object.entries(results).sort(
    ([, a], [, b]) => (a.median - b.median) * (isRate ? -1 : 1),
  )
  const longest = Math.max(...bars.map(([, { high }]) => high))
  const x = (value) => Math.round(PANEL.label + (PANEL.bar * value) / longest)
  const drawn = bars.map(([name, { median, low, high }], place) => {
    const y = 56 + place * PANEL.line
    return `<g class="${name === 'Miles' ? 'ours' : 'peer'}">
<text x="${PANEL.label - 8}" y="${y + 4}" text-anchor="end">${name}</text>
<path class="bar" d="M${PANEL.label} ${y}H${Math.max(x(median), PANEL.label + 1)}"/>
<path class="spread" d="M${x(low)} ${y}H${x(high)}"/>
<text x="${x(high) + 6}" y="${y + 4}">${figure(median)}</text></g>`
  })
  const [left, top] = [16 + (index % 2) * PANEL.width, 12 + (index >> 1) * PANEL.height]
  return `<g transform="translate(${left} ${top})">
<text class="title" y="16">${title}</text>
<text class="unit" y="34">${unit}, ${isRate ? 'more' : 'less'} is better</text>
${drawn.join('\n')}</g>`
}

/** An SVG with a panel for each row, two abreast. */
export function chart(rows) {
  const [width, height] = [2 * PANEL.width + 16, Math.ceil(rows.length / 2) * PANEL.height + 12]
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">
<title>Miles beside other routers</title>
<style>
text { font: 13px system-ui, sans-serif; fill: #1f2430 }
.title, .ours text { font-weight: 600 }
.title { font-size: 15px }
.unit { fill: #5b6373; font-size: 12px }
.bar { stroke: #bcc3d0; stroke-width: 15 }
.ours .bar { stroke: #2f6fe4 }
.spread { stroke: #1f2430 }
</style>
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${rows.map(panel).join('\n')}
</svg>
`
}
