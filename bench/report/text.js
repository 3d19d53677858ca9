/** A figure to three significant digits. */
export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 })

/** A median, with half the distance between the quartiles as a share of it. */
function withSpread({ median, low, high }) {
  const spread = Math.round((50 * (high - low)) / median)
  return figure(median) + (high > low ? ` ±${spread}%` : '')
}

function verdictOf({ target, holds }) {
  return target ? `${target}, ${holds ? 'met' : '**missed**'}` : ''
}

/** A row as the terminal shows it. */
export function asText(row) {
  const lines = Object.entries(row.results).map(
    ([name, result]) => `  ${name.padEnd(24)}${withSpread(result)}`,
  )
  for (const [part, size] of Object.entries(row.parts ?? {})) {
    if (size) lines.push(`    ${figure(size / 1000)} kB minified: ${part}`)
  }
  const verdict = row.target ? ` (target ${verdictOf(row)})` : ''
  return [`${row.title}, ${row.unit}: ${row.outcome}${verdict}`, ...lines].join('\n')
}

function table(headings, lines) {
  const all = [headings, headings.map(() => '---'), ...lines]
  return all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Rows that set Miles beside its peers, with a column for each contender. */
export function peerTable(rows) {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row.results)))]
  return table(
    ['Measure', ...names, 'Miles is'],
    rows.map((row) => [
      `${row.title} (${row.unit})`,
      ...names.map((name) => (row.results[name] ? withSpread(row.results[name]) : '')),
      row.outcome,
    ]),
  )
}

/** Rows that set Miles beside itself at ten times the size. */
export function growthTable(rows) {
  return table(
    ['Measure', 'Usual', 'Ten times that', 'Ratio'],
    rows.map((row) => [
      `${row.title} (${row.unit})`,
      ...Object.entries(row.results).map(([name, result]) => `${name}: ${withSpread(result)}`),
      row.outcome,
    ]),
  )
}

/** The minified bytes of each part, with a column for each bundle. */
export function partsTable(rows) {
  const totalOf = ({ parts }) => Object.values(parts).reduce((sum, size) => sum + size)
  const cell = (size, row) =>
    size ? `${figure(size / 1000)} (${Math.round((100 * size) / totalOf(row))}%)` : ''
  return table(
    ['Part, in kB before gzip', ...rows.map(({ title }) => title)],
    Object.keys(rows[0].parts).map((part) => [
      part,
      ...rows.map((row) => cell(row.parts[part], row)),
    ]),
  )
}
