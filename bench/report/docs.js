import { execSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { fromBench } from '../support/bundle.js'
import { chart } from './chart.js'
import { growthTable, partsTable, peerTable } from './text.js'

const PEERS = [
  'find-my-way',
  'rou3',
  '@tanstack/react-router',
  'react-router',
  'react-router-8',
  'wouter',
  'react',
]
const RESULTS = /(?<=<!-- results -->\n)[^]*(?=<!-- \/results -->)/

const SECTIONS = ['Size', 'CPU time', 'Time to the page', 'Matching', 'On a server, and in a build']

function sectionOf({ title, results, unit, browser }) {
  if (unit === 'kB') return 'Size'
  if (browser) return title.startsWith('CPU') ? 'CPU time' : 'Time to the page'
  return results['find-my-way'] ? 'Matching' : 'On a server, and in a build'
}

function machine(rows, peers = PEERS) {
  const versions = peers.map((name) => {
    const manifest = readFileSync(fromBench(`node_modules/${name}/package.json`), 'utf8')
    const { name: published, version } = JSON.parse(manifest)
    return `${published} ${version}`
  })
  const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`
  const software = `${type()}, Node ${process.versions.node}, ${rows.find((row) => row.browser).browser}`
  return `Measured on ${hardware}; ${software}; ${versions.join(', ')}.`
}

function writeResults(path, results) {
  const page = fromBench(`../${path}`)
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(RESULTS, () => `\n${results.join('\n\n')}\n\n`),
  )
  execSync(`npx oxfmt ${path}`, { cwd: fromBench('..') })
}

/** Rewrites the results in docs/performance.md, and the chart beside it. */
export function writeDocs(rows) {
  const besidePeers = rows.filter((row) => row.results.Miles)
  const results = [
    ...SECTIONS.flatMap((section) => [
      `### ${section}`,
      peerTable(besidePeers.filter((row) => sectionOf(row) === section)),
    ]),
    '### At ten times the size',
    growthTable(rows.filter((row) => !row.results.Miles)),
    '### Where the bytes are',
    partsTable(rows.filter((row) => row.parts)),
    '### The machine',
    machine(rows),
  ]
  writeResults('docs/performance.md', results)
  const charted = besidePeers.filter((row) => row.results.TanStack && !row.isDetail)
  writeFileSync(fromBench('../docs/performance.svg'), chart(charted))
}

/** Rewrites the results in docs/pages.md. */
export function writePagesResults(rows) {
  writeResults('docs/pages.md', [peerTable(rows), machine(rows, ['@hotwired/turbo', 'swup'])])
}
