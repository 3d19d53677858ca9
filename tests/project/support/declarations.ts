// Reads the built type declarations: what each entry exports, and all that those types refer to.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync } from 'rolldown/utils'
import { fromRoot, read } from '../../browser/support/bundle.js'
import { packageNames } from './commands.js'

/** The declaration file of each module that the packages export, by the name it is imported by. */
const entryFiles = new Map<string, string>()
for (const name of packageNames) {
  const manifest = JSON.parse(read(`packages/${name}/package.json`))
  for (const [path, target] of Object.entries<string>(manifest.exports)) {
    if (/\.(min\.js|json)$|^\.\/vite\/./.test(path)) continue
    const file = fromRoot(`packages/${name}/${target.replace(/\.js$/, '.d.ts')}`)
    entryFiles.set(manifest.name + path.slice(1), file)
  }
}

/** The entries for users. `bindings` is between the two packages. */
export const publicEntries = [...entryFiles.keys()].filter((entry) => !entry.endsWith('/bindings'))

/** A name as one file knows it. Names from other packages have no file. */
type Reference = { file: string | undefined; name: string }

interface Module {
  declared: Map<string, string>
  imported: Map<string, Reference>
  exported: Map<string, Reference>
  /** Its `declare module` blocks. */
  augmentations: string[]
}

const modules = new Map<string, Module>()

const resolve = (from: string, source: string): string | undefined =>
  source.startsWith('.')
    ? join(dirname(from), source.replace(/\.js$/, '.d.ts'))
    : entryFiles.get(source)

function load(file: string): Module {
  if (modules.has(file)) return modules.get(file)!
  const module: Module = {
    declared: new Map(),
    imported: new Map(),
    exported: new Map(),
    augmentations: [],
  }
  modules.set(file, module)
  const text = readFileSync(file, 'utf8').replaceAll(/^\s*\/\*\*[^]*?\*\/\n/gm, '')

  for (const node of parseSync(file, text).program.body as any[]) {
    const from = node.source ? resolve(file, node.source.value) : file
    const declaration = node.declaration ?? node
    const name = (declaration.declarations?.[0] ?? declaration).id?.name
    const source = text.slice(declaration.start, declaration.end)

    if (node.type === 'ExportAllDeclaration') {
      for (const [name, reference] of load(from!).exported) module.exported.set(name, reference)
    } else if (node.type === 'TSModuleDeclaration') module.augmentations.push(source)
    else if (name) {
      // Overloads are several declarations of one name.
      module.declared.set(name, [module.declared.get(name), source].filter(Boolean).join('\n'))
      if (node.declaration) module.exported.set(name, { file, name })
    }
    for (const { imported, exported, local } of node.specifiers ?? []) {
      if (exported) module.exported.set(exported.name, { file: from, name: local.name })
      else module.imported.set(local.name, { file: from, name: imported?.name ?? 'default' })
    }
  }
  return module
}

/** The names that an entry exports, types included. */
export const exportsOf = (entry: string): string[] =>
  [...load(entryFiles.get(entry)!).exported.keys()].toSorted()

/** The public interface as text, in an order that moving code between files does not change. */
export function describeInterface(): string {
  const found = new Map<string, string>()

  function followNames(file: string, source: string): void {
    for (const [, path, name] of source.matchAll(
      /(?:import\(["'](.+?)["']\)\.)?(\w+)\b(?!\??:|\()/g,
    )) {
      follow({ file: path ? resolve(file, path) : file, name })
    }
  }

  function follow({ file, name }: Reference): void {
    if (!file || found.has(`${name} ${file}`)) return
    const { declared, imported, exported, augmentations } = load(file)
    const source = declared.get(name)
    const elsewhere = imported.get(name) ?? exported.get(name)
    if (!source) return elsewhere && follow(elsewhere)
    found.set(`${name} ${file}`, source)
    found.set(`~ ${file}`, augmentations.join('\n'))
    followNames(file, [source, ...augmentations].join('\n'))
  }

  for (const entry of publicEntries) load(entryFiles.get(entry)!).exported.forEach(follow)
  const lists = publicEntries.map((entry) => [`# ${entry}`, ...exportsOf(entry)].join('\n'))
  const declarations = [...found]
    .filter(([, source]) => source)
    .map(([key, source]) => `${key.split(' ')[0]} ${source}`)
    .toSorted()
    .map((keyed) => keyed.replace(/^\S+ (declare )?/, ''))
  return `${[...lists, '# Declarations', ...declarations].join('\n\n')}\n`
}
