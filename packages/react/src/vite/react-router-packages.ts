// Finds React Router among an app's packages, and those that import it.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'

interface Manifest {
  name?: string
  version?: string
  main?: string
  module?: string
  exports?: unknown
  dependencies?: object
  devDependencies?: object
  peerDependencies?: object
}

/** A package that imports React Router, by itself or through another. */
export interface Package {
  name: string
  /** As Vite spells it, with a slash at its end. */
  folder: string
}

const NAMES = ['react-router-dom', 'react-router']
const IMPORT = /\b(from|import|require)\s*\(?\s*['"]react-router(-dom)?['"/]/
/** An entry that is larger than this many bytes is not searched for an import that it has not declared. */
const MOST_BYTES = 300_000

function manifestIn(folder: string): Manifest {
  try {
    return (JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest) ?? {}
  } catch {
    return {}
  }
}

/** Whether the package in a folder is a part of Miles, or depends on it. */
export function usesMiles(folder: string): boolean {
  const { name = '', dependencies, peerDependencies } = manifestIn(folder)
  const names = [name, ...Object.keys({ ...dependencies, ...peerDependencies })]
  return names.some((one) => /^@?miles-router(\/|$)/.test(one))
}

/** A package's folder, as Node would find it from another. */
function locate(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return realpathSync(folder)
  return dirname(from) === from ? undefined : locate(name, dirname(from))
}

/** The version of the React Router that an app imports: the one that it lists, if another is hoisted too. */
export function installedVersion(root: string): string | undefined {
  const { dependencies, devDependencies } = manifestIn(root)
  const listed = NAMES.filter((name) => name in { ...dependencies, ...devDependencies })
  const folder = [...listed, ...NAMES].map((name) => locate(name, root)).find(Boolean)
  return folder && manifestIn(folder).version
}

function namesIn(modules: string): string[] {
  if (!statSync(modules, { throwIfNoEntry: false })?.isDirectory()) return []
  return readdirSync(modules).flatMap((name) => {
    if (name.startsWith('@')) return namesIn(join(modules, name)).map((inner) => `${name}/${inner}`)
    return name.startsWith('.') ? [] : name
  })
}

const pathsIn = (target: unknown): string[] =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(pathsIn)

/** Some packages count on the app to bring React Router, and never say so. */
function importsUndeclared(
  folder: string,
  { main = 'index.js', module, exports }: Manifest,
): boolean {
  const entries = pathsIn([main, module, (exports as { '.'?: unknown })?.['.'] ?? exports])
  return [...new Set(entries)].slice(0, 8).some((entry) => {
    const file = join(folder, entry)
    const stats = /\.[cm]?[jt]sx?$/.test(file) && statSync(file, { throwIfNoEntry: false })
    return (
      !!stats &&
      stats.isFile() &&
      stats.size < MOST_BYTES &&
      IMPORT.test(readFileSync(file, 'utf8'))
    )
  })
}

/** The nearest folder that has a package.json, as Vite's root may lie within the app's. */
function packageAround(folder: string): string {
  const isFound = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return isFound ? folder : packageAround(dirname(folder))
}

export function findImporters(root: string): Package[] {
  /** Each package by its folder, with the folders of those that depend on it. */
  const packages = new Map<string, Package & { dependents: string[] }>()
  const importing = new Set<string>()

  function visit(name: string, from: string, isDirect: boolean): void {
    // React Router's own tools, such as its Vite plugin, run in Node and keep the real one.
    if (NAMES.includes(name) || /^@(react-router|remix-run|types)\//.test(name)) return
    const folder = locate(name, from)
    if (!folder) return
    const known = packages.get(folder)
    if (known) return void known.dependents.push(from)
    const manifest = manifestIn(folder)
    const { dependencies, peerDependencies } = manifest
    packages.set(folder, { name, folder: `${folder.replaceAll('\\', '/')}/`, dependents: [from] })
    const needed = Object.keys({ ...dependencies, ...peerDependencies })
    const mayRender = isDirect || needed.includes('react')
    if (
      needed.some((other) => NAMES.includes(other)) ||
      (mayRender && importsUndeclared(folder, manifest))
    )
      importing.add(folder)
    for (const other of needed) visit(other, folder, false)
  }

  const app = packageAround(root)
  const { dependencies, devDependencies } = manifestIn(app)
  const listed = Object.keys({ ...dependencies, ...devDependencies })
  for (const name of [...listed, ...namesIn(join(app, 'node_modules'))]) visit(name, root, true)
  // The loop also comes to the folders that it adds.
  for (const folder of importing) {
    for (const dependent of packages.get(folder)?.dependents ?? []) importing.add(dependent)
  }
  return [...importing].flatMap((folder) => packages.get(folder) ?? [])
}
