import { readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../browser/support/bundle.js'

/** For each package, its folders and top files from the ground up. Those in one row are strangers. */
const LAYERS = {
  engine: [
    ['dev', 'env.d', 'events', 'limits', 'maybe-async', 'owned'],
    ['url'],
    ['patterns', 'history'],
    ['request'],
    ['routing'],
    ['navigation'],
    ['data'],
    ['dom'],
    ['app'],
    ['index'],
    ['bindings', 'plugins', 'davis'],
  ],
  react: [
    ['query'],
    ['react'],
    ['context', 'env.d', 'props', 'vite'],
    ['hooks'],
    ['routes'],
    ['components', 'definitions'],
    ['index'],
    ['server', 'file-routes', 'react-router'],
  ],
}

const IMPORT =
  /^(?:import|export)\s+(type\s)?(?:[^'";=]*?from\s+)?'(\.[^']*)'|^declare module '(\.[^']*)'|import\('(\.[^']*)'\)/gm

/** Each source file, less its extension, with those that it imports. */
function importsOf(name: string) {
  const root = `packages/${name}/src`
  const files = readdirSync(fromRoot(root), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.tsx?$/.test(file))
  return new Map(
    files.map((file) => [
      file.replace(/\.tsx?$/, ''),
      Array.from(read(`${root}/${file}`).matchAll(IMPORT), ([, type, path, declared, later]) => ({
        to: posix.join(posix.dirname(file), path ?? declared ?? later).replace(/\.js$/, ''),
        atRunTime: !type && !!path,
      })),
    ]),
  )
}

type Graph = ReturnType<typeof importsOf>

function upwardImports(graph: Graph, layers: string[][]): string[] {
  const top = (file: string) => file.split('/')[0]!
  const rank = (file: string) => layers.findIndex((row) => row.includes(top(file)))
  return [...graph].flatMap(([file, imports]) =>
    rank(file) < 0
      ? `${file} is in no layer`
      : imports
          .filter(({ to }) => top(to) !== top(file) && rank(to) >= rank(file))
          .map(({ to }) => `${file} → ${to}`),
  )
}

function circles(graph: Graph): string[] {
  const found: string[] = []
  const done = new Set<string>()
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) found.push([...trail.slice(trail.indexOf(file)), file].join(' → '))
    else if (!done.has(file)) {
      for (const { to, atRunTime } of graph.get(file) ?? [])
        if (atRunTime) visit(to, [...trail, file])
      done.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return found
}

test('every package has its layers listed', () => {
  const packages = readdirSync(fromRoot('packages'), { withFileTypes: true })
  const names = packages.filter((entry) => entry.isDirectory()).map(({ name }) => name)
  expect(names.sort()).toEqual(Object.keys(LAYERS))
})

test.for(Object.keys(LAYERS))('in %s, imports point one way and form no circle', (name) => {
  const graph = importsOf(name)
  expect([...graph.values()].flat().length).toBeGreaterThan(graph.size)
  expect(upwardImports(graph, LAYERS[name])).toEqual([])
  expect(circles(graph)).toEqual([])
})

test('the check finds an import that points up, and a circle', () => {
  const graph: Graph = new Map([
    ['low/a', [{ to: 'high/b', atRunTime: true }]],
    ['high/b', [{ to: 'low/a', atRunTime: true }]],
  ])
  expect(upwardImports(graph, [['low'], ['high']])).toEqual(['low/a → high/b'])
  expect(circles(graph)).toEqual(['low/a → high/b → low/a'])
})

test('React and Davis keep to their seams, and shared code names neither', () => {
  const code = (name: string, file: string) =>
    ['ts', 'tsx']
      .flatMap((extension) => {
        try {
          return read(`packages/${name}/src/${file}.${extension}`)
        } catch {
          return []
        }
      })
      .join('')
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
  const filesWith = (name: string, text: RegExp) =>
    [...importsOf(name).keys()].filter((file) => text.test(code(name, file)))

  expect(filesWith('react', /\.core\b|[{,] core[,: ]/)).toEqual([])
  expect(filesWith('engine', /coreOf/).filter((file) => file.startsWith('davis/'))).toEqual([])
  expect(filesWith('engine', /davis|react/i).filter((file) => !file.startsWith('davis/'))).toEqual(
    [],
  )
})
