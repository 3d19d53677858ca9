import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { rolldown } from 'rolldown'

/** The absolute path of a file, given from the repository's root. */
export const fromRoot = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url))

// The demo depends on the packages as a user does, so from there their `exports` lead to dist/.
const userModule = fromRoot('apps/demo/inline-script.tsx')
const LIBRARIES = /^(@radix-ui|@tanstack|motion|react-aria|react-hook-form)/
const bundles = new Map<string, Promise<string>>()

async function build(source: string | URL, mode: string): Promise<string> {
  const input = source instanceof URL ? fileURLToPath(source) : userModule
  const built = await rolldown({
    input,
    platform: 'browser',
    tsconfig: false,
    transform: { jsx: 'react-jsx', define: { 'process.env.NODE_ENV': JSON.stringify(mode) } },
    onLog(level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log)
    },
    plugins: [
      {
        name: 'built-packages',
        resolveId(id, importer) {
          if (id === userModule) return id
          const isOurs = id.startsWith('@miles-router/') && importer !== userModule
          if (isOurs) return this.resolve(id, userModule)
          return importer === userModule && LIBRARIES.test(id)
            ? this.resolve(id, fromRoot('tests/libraries/package.json'))
            : null
        },
        load: (id) => (id === userModule ? String(source) : null),
      },
    ],
  })
  const { output } = await built.generate({ format: 'iife', codeSplitting: false })
  await built.close()
  return output[0].code
}

/** Bundles TSX text, or the file at a URL, with the built packages into one classic script. */
export function bundle(source: string | URL, mode = 'development'): Promise<string> {
  const key = `${mode} ${String(source)}`
  if (!bundles.has(key)) bundles.set(key, build(source, mode))
  return bundles.get(key)!
}

/** The text of a file, given from the repository's root. */
export const read = (path: string): string => readFileSync(fromRoot(path), 'utf8')
