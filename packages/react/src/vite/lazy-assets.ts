// On a server, has each module that `import()` loads tell `render` which files a browser needs for it.
import type * as vite from 'vite'
import { type FindAssets, isOwnFile } from './assets.js'
import { ENTRY } from './project.js'
import { SCRIPT } from './sources.js'
import { nameOf, type Node, walk } from './syntax.js'

/** As long as the word `import`, so that the file's source map stays right. */
const IMPORT = '$miles'

export function lazyAssets(findAssets: FindAssets, hasDocument: boolean): vite.Plugin {
  return {
    name: 'miles:lazy-assets',
    // In development only our own server knows the styles. Others, such as a test runner, are left alone.
    apply: (_, { command }) => command === 'build' || hasDocument,
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform: {
      filter: { id: SCRIPT, code: /\bimport\s*\(/ },
      async handler(code, id) {
        // A linked copy of Miles is no file of the app's.
        if (!isOwnFile(id) || !id.startsWith(`${this.environment.config.root}/`)) return null
        const imports: { start: number; from: string }[] = []
        walk(this.parse(code) as Node, (node) => {
          if (node.type === 'ImportExpression' && node.source.type === 'Literal' && !node.options)
            imports.push({ start: node.start, from: nameOf(node.source)! })
        })

        const cases = new Set<string>()
        for (const { start, from } of imports) {
          const target = (await this.resolve(from, id))?.id ?? ''
          const assets =
            isOwnFile(target) && SCRIPT.test(target) && findAssets(target, /\blazy:/.test(code))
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
import { noteAssets as __milesNoteAssets } from "${ENTRY}/vite/server"
async function ${IMPORT}(from) {\n${[...cases].join('\n')}\n}`,
          map: null,
        }
      },
    },
  }
}
