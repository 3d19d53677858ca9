// npm run bench [-- measure… [--only rou3,wouter]]. Only a whole run rewrites docs/performance.md.
import { readArguments, refuse } from '../scripts/command-line.js'
import { form, memory, scale } from './measures/engine.js'
import { declaring, growth, matching } from './measures/matching.js'
import { pages } from './measures/pages.js'
import { prerender } from './measures/prerender.js'
import { react, reactCpu, reactMany, reactMemory, reactScale } from './measures/react.js'
import { server, serverCold, serverMemory, serverScale } from './measures/server.js'
import { size } from './measures/size.js'
import { definitions, plugin, types } from './measures/vite.js'
import { writeDocs, writePagesResults } from './report/docs.js'
import { asText } from './report/text.js'

const MEASURES = {
  matching,
  growth,
  declaring,
  react,
  'react-cpu': reactCpu,
  size,
  pages,
  form,
  memory,
  'react-memory': reactMemory,
  scale,
  'react-scale': reactScale,
  'react-many': reactMany,
  server,
  'server-cold': serverCold,
  'server-scale': serverScale,
  'server-memory': serverMemory,
  plugin,
  prerender,
  types,
  definitions,
}

const { values, positionals } = readArguments(
  { allowPositionals: true, options: { only: { type: 'string' } } },
  '\nUsage: npm run bench -- [measure…] [--only rou3,wouter]',
)
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name))
if (unknown) {
  refuse(`No measure is called "${unknown}". There are: ${Object.keys(MEASURES).join(', ')}`)
}

const only = values.only && [...new Set(['Miles', ...values.only.split(',')])]
const rows = []
for (const name of positionals.length ? positionals : Object.keys(MEASURES)) {
  for await (const row of MEASURES[name](only)) {
    console.log(`${asText(row)}\n`)
    rows.push(row)
  }
}
if (!positionals.length && !values.only) {
  writeDocs(rows.filter((row) => !row.isOfPages))
  console.log('Wrote docs/performance.md and docs/performance.svg')
}
if (rows.some((row) => row.isOfPages) && !values.only) {
  writePagesResults(rows.filter((row) => row.isOfPages))
  console.log('Wrote the results in docs/pages.md')
}
