// A router of the dialect offers all of Miles: the whole `App` as `router.app`, and the whole pattern
// syntax to Miles's components. A bundler cannot tell that an app uses neither, so this does.
import * as vite from 'vite'
import { MILES_FOLDER } from './project.js'
import { createGraph, type Graph, type Module } from './react-router-graph.js'
import { usesMiles } from './react-router-packages.js'
import { nameOf, type Node, walk } from './syntax.js'

type Context = vite.Rolldown.PluginContext
type Feature = 'addAllMembers' | 'addFullPatterns'

const DIALECT = `${MILES_FOLDER}react-router/`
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

/** Spares the parser a module in which the word is only a class name, or a part of a path. */
const MAY_READ_APP = /\.\s*app\b|\bapp\s*([,:=}]|\/[/*])|\bapp['"]\s*[:\]]/

/** Whether it reads a member named `app` of anything at all, as that may be a router. */
function readsApp(context: Context, code: string | null | undefined): boolean {
  if (!code || !MAY_READ_APP.test(code)) return false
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

function findNeeded(context: Context, modules: Map<string, Module>): Feature[] {
  const imported = new Set([...modules.values()].flatMap(({ imports }) => imports))
  const reached = new Set<string>()
  for (const [id, { isEntry }] of modules) if (isEntry || !imported.has(id)) reached.add(id)
  const packages = new Set<string>()
  let needed: Feature[] = []
  // The loop also comes to the modules that it adds.
  for (const id of reached) {
    const path = vite.normalizePath(id)
    if (path.startsWith(MILES_FOLDER)) {
      if (!path.startsWith(DIALECT)) needed = ['addFullPatterns']
      continue
    }
    // A package that has never heard of Miles expects no `app` on a router.
    const folder = PACKAGE.exec(path)?.[0]
    if (folder) packages.add(folder)
    else if (readsApp(context, context.getModuleInfo(id)?.code)) return FEATURES
    for (const other of modules.get(id)?.imports ?? []) reached.add(other)
  }
  return [...packages].some(usesMiles) ? FEATURES : needed
}

type Hooks = Pick<vite.Plugin, 'buildStart' | 'load' | 'moduleParsed' | 'onLog'>

/** The hooks by which a build leaves out the features that none of its modules can reach. */
export function leaveOutFeatures(): Hooks {
  const graphs = new WeakMap<vite.Environment, Graph>()
  return {
    buildStart() {
      const { mode, config } = this.environment
      // A library's users are out of sight, and so is the next edit of a file that is watched.
      if (mode === 'build' && !config.build.lib && !this.meta.watchMode)
        graphs.set(this.environment, createGraph())
    },

    load: {
      order: 'pre',
      async handler(id) {
        const graph = graphs.get(this.environment)
        if (!graph) return undefined
        if (vite.normalizePath(id) !== FEATURES_FILE) return graph.expect(id)
        const modules = await graph.allBut(id, this)
        return modules && printFeatures(new Set(findNeeded(this, modules)))
      },
    },

    moduleParsed(module) {
      graphs.get(this.environment)?.add(module)
    },

    // Rolldown takes the wait for the other modules for work, and would warn of it in any long build.
    onLog(_, { code, message }) {
      if (code !== 'PLUGIN_TIMINGS') return undefined
      const slow = message.match(/plugin \S+ · \w+/g)
      return !slow?.every((hook) => hook.startsWith('plugin miles:react-router '))
    },
  }
}
