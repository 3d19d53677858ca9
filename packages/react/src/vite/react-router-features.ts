// A router of the dialect offers all of Miles: the whole `App` as `router.app`, and the whole pattern
// syntax to Miles's components. A bundler cannot tell that an app uses neither, so this does.
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as vite from 'vite'
import { usesMiles } from './react-router-packages.js'
import { nameOf, type Node, walk } from './syntax.js'

type Context = vite.Rolldown.PluginContext
type Module = vite.Rolldown.ModuleInfo
type Feature = 'addAllMembers' | 'addFullPatterns'

const ROOT = `${vite.normalizePath(join(dirname(fileURLToPath(import.meta.url)), '..'))}/`
const DIALECT = `${ROOT}react-router/`
const PACKAGE = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/
const FEATURES: Feature[] = ['addAllMembers', 'addFullPatterns']

/** The module that brings the features. */
export const FEATURES_FILE = `${DIALECT}miles-features.js`

/** Its text, for an app that needs only these. */
export function printFeatures(needed: ReadonlySet<Feature>): string {
  return FEATURES.map((name) =>
    needed.has(name)
      ? `export { ${name} } from '@miles-router/engine/bindings'`
      : `export const ${name} = () => {}`,
  ).join('\n')
}

const importsOf = (module: Module): string[] => [
  ...module.importedIds,
  ...module.dynamicallyImportedIds,
]

/** Whether it reads a member named `app` of anything at all, as that may be a router. */
function readsApp(context: Context, { code }: Module): boolean {
  if (!code || !/\bapp\b/.test(code)) return false
  const isApp = (node: Node): boolean =>
    node.type === 'Property' && nameOf(node.key, node.computed) === 'app'
  let isFound = false
  try {
    walk(context.parse(code, { lang: 'tsx' }) as Node, (node) => {
      isFound ||=
        (node.type === 'MemberExpression' && nameOf(node.property, node.computed) === 'app') ||
        (node.type === 'ObjectPattern' && node.properties.some(isApp))
      return !isFound
    })
  } catch {
    // What cannot be read may do anything.
    return true
  }
  return isFound
}

/** What importing a module calls for, if it is Miles's or a package's. The app's own give nothing. */
function neededForImport(id: string, packages: Map<string, boolean>): Feature[] | undefined {
  id = vite.normalizePath(id)
  if (id.startsWith(ROOT)) return id.startsWith(DIALECT) ? [] : ['addFullPatterns']
  const folder = PACKAGE.exec(id)?.[0]
  if (!folder) return undefined
  // A package that has never heard of Miles expects no `app` on a router.
  if (!packages.has(folder)) packages.set(folder, usesMiles(folder))
  return packages.get(folder) ? FEATURES : []
}

/** The search of one build's own modules. */
interface Search {
  entries: string[]
  seen: Set<string>
  /** For each package's folder, whether it uses Miles. */
  packages: Map<string, boolean>
  needed?: Set<Feature>
}

function neededBy(context: Context, module: Module, { packages }: Search): Feature[] {
  if (readsApp(context, module)) return FEATURES
  return importsOf(module).flatMap((id) => neededForImport(id, packages) ?? [])
}

async function findNeeded(context: Context, search: Search): Promise<Set<Feature>> {
  const needed = new Set<Feature>()
  async function visit(id: string, importer?: string): Promise<void> {
    if (search.seen.has(id) || neededForImport(id, search.packages)) return
    search.seen.add(id)
    if (importer && (await context.resolve(id, importer))?.external) return
    const module = await context.load({ id, resolveDependencies: true })
    for (const feature of neededBy(context, module, search)) needed.add(feature)
    await Promise.all(importsOf(module).map((other) => visit(other, id)))
  }
  for (const entry of search.entries) {
    const id = (await context.resolve(entry, undefined, { isEntry: true }))?.id
    // Where a framework brings the entry, the app's own modules are out of sight.
    if (!id || neededForImport(id, search.packages)) return new Set(FEATURES)
    await visit(id)
  }
  return needed
}

/** The hooks by which a build leaves out the features that none of its modules can reach. */
export function leaveOutFeatures(): Pick<vite.Plugin, 'buildStart' | 'load' | 'buildEnd'> {
  const searches = new WeakMap<vite.Environment, Search>()
  return {
    buildStart({ input }) {
      if (this.environment.mode !== 'build') return
      const entries = Object.values(input)
      searches.set(this.environment, { entries, seen: new Set(), packages: new Map() })
    },

    load: {
      filter: { id: /miles-features\.js$/ },
      async handler(id) {
        const search = searches.get(this.environment)
        if (!search || vite.normalizePath(id) !== FEATURES_FILE) return undefined
        return printFeatures((search.needed = await findNeeded(this, search)))
      },
    },

    // Another plugin may have added an entry, which the search has not met.
    buildEnd(error) {
      const search = searches.get(this.environment)
      if (error || !search?.needed || search.needed.size === FEATURES.length) return
      for (const id of this.getModuleIds()) {
        if (search.seen.has(id) || neededForImport(id, search.packages)) continue
        const module = this.getModuleInfo(id)
        if (module && neededBy(this, module, search).some((name) => !search.needed!.has(name))) {
          this.warn(
            `${id} may use router.app or Miles's components, for which this build lacks code. ` +
              'If it does, name it as an input of the build.',
          )
        }
      }
    },
  }
}
