import { mkdir, writeFile } from 'node:fs/promises'
import { bundle, fromBench } from './bundle.js'
import { choose } from './samples.js'

const SOURCES = {
  Miles: 'miles',
  'find-my-way': 'find-my-way',
  rou3: 'rou3',
  TanStack: 'tanstack',
  'React Router': 'react-router',
  wouter: 'wouter',
}

// The public `matchRoutes` ranks the whole table on each call, which the data router does once.
const exposeRankedMatching = {
  name: 'expose-ranked-matching',
  transform: (code) =>
    code.includes('function matchRoutesImpl(')
      ? `${code}\nmatchRoutes.ranked = matchRoutesImpl`
      : null,
}

/** Builds each contender's matcher for Node, and gives their files by name. */
export async function buildMatchers(only) {
  const files = {}
  await mkdir(fromBench('dist'), { recursive: true })
  for (const name of choose(SOURCES, only)) {
    const options = { platform: 'node', plugins: [exposeRankedMatching] }
    files[name] = fromBench(`dist/${SOURCES[name]}.js`)
    await writeFile(files[name], await bundle(`matchers/${SOURCES[name]}.js`, options))
  }
  return files
}
