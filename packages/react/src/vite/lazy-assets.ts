// On a server, has each module that `import()` loads tell `render` which files a browser needs for it.
import * as vite from 'vite'
import { type FindAssets, isFile, isOwnFile } from './assets.js'
import { ENTRY, MILES_FOLDER } from './project.js'
import { SCRIPT } from './sources.js'
import { type Node, walk } from './syntax.js'

/** As long as the word `import`, so that the file's source map stays right. */
const IMPORT = '$miles'
/** Finds Miles from the app's root, as a package that calls `import()` may not depend on it. */
const NOTE_ASSETS = 'virtual:miles-note-assets'

/** Vitest shares the app's config, and has to see the `import()` in `vi.mock(import(…))`. */
const isInVitest = ({ plugins }: vite.ResolvedConfig): boolean =>
  plugins.some(({ name }) => name.startsWith('vitest:'))

/** Each `import()` of a fixed name. A CommonJS file gives none, as no import can be added to it. */
function importsIn(id: string, code: string): { start: number; from: string }[] {
  const { module, program } = vite.parseSync(id, code)
  const imports: { start: number; from: string }[] = []
  if (!module.hasModuleSyntax) return imports
  walk(program as Node, (node) => {
    if (node.type !== 'ImportExpression' || node.options || node.phase) return
    const { start, source } = node
    if (source.type === 'Literal') imports.push({ start, from: String(source.value) })
    else if (source.type === 'TemplateLiteral' && !source.expressions.length)
      imports.push({ start, from: source.quasis[0]!.value.cooked! })
  })
  return imports
}

export function lazyAssets(findAssets: FindAssets, hasDocument: boolean): vite.Plugin {
  return {
    name: 'miles:lazy-assets',
    // By then Vite has turned `import.meta.glob`, and paths with variables, into plain imports.
    enforce: 'post',
    // In development only our own server knows the styles.
    apply: (_, { command }) => command === 'build' || hasDocument,
    applyToEnvironment: (environment) =>
      environment.config.consumer === 'server' && !isInVitest(environment.getTopLevelConfig()),

    resolveId: { filter: { id: new RegExp(`^${NOTE_ASSETS}$`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\\x00${NOTE_ASSETS}$`) },
      handler: () => `export { noteAssets } from "${ENTRY}/vite/server"`,
    },

    transform: {
      filter: { id: SCRIPT, code: /\bimport\s*\(/ },
      async handler(code, id) {
        if (!isFile(id) || id.startsWith(MILES_FOLDER)) return null
        const warnsIfStale = isOwnFile(id) && /\blazy:/.test(code)
        const cases = new Set<string>()
        for (const { start, from } of importsIn(id, code)) {
          const target = await this.resolve(from, id)
          if (!target || target.external || !isFile(target.id) || vite.isCSSRequest(target.id))
            continue
          const assets = findAssets(target.id, warnsIfStale)
          if (!assets) continue
          code = code.slice(0, start) + IMPORT + code.slice(start + IMPORT.length)
          const name = JSON.stringify(from)
          cases.add(
            `if (from === ${name}) return __milesNoteAssets(await import(${name}), ${JSON.stringify(assets)})`,
          )
        }
        if (!cases.size) return null
        return {
          code: `${code}
import { noteAssets as __milesNoteAssets } from "${NOTE_ASSETS}"
async function ${IMPORT}(from) {\n${[...cases].join('\n')}\n}`,
          map: null,
        }
      },
    },
  }
}
