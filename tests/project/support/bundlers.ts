// What a module adds to an app's bundle under each bundler, minified and with React left out.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { rolldown } from 'rolldown'
import webpack from 'webpack'
import { fromRoot } from '../../browser/support/bundle.js'
import { temporaryFolder } from './commands.js'

type Mode = 'development' | 'production'

const REACT = /^react(-dom)?($|\/)/
// From the demo, the packages' `exports` lead to their builds.
const folder = temporaryFolder(fromRoot('apps/demo/node_modules/.tmp'))
const defineFor = (mode: Mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) })

const bundlers = {
  async esbuild(input: string, mode: Mode) {
    const { outputFiles } = await build({
      entryPoints: [input],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      external: ['react', 'react-dom'],
      define: defineFor(mode),
      tsconfigRaw: '{}',
    })
    return outputFiles[0].text
  },

  async Rolldown(input: string, mode: Mode) {
    const built = await rolldown({
      input,
      platform: 'browser',
      tsconfig: false,
      external: REACT,
      transform: { define: defineFor(mode) },
      onLog(_, log, report) {
        if (log.code === 'UNRESOLVED_IMPORT') report('error', log)
      },
    })
    const { output } = await built.generate({ minify: true, codeSplitting: false })
    await built.close()
    return output[0].code
  },

  async webpack(input: string, mode: Mode) {
    const stats = await promisify(webpack)({
      mode: 'production',
      entry: input,
      externals: REACT,
      optimization: { nodeEnv: mode },
      output: { path: folder, filename: 'webpack.js', library: { type: 'commonjs2' } },
    } as never)
    if (stats!.hasErrors()) throw new Error(stats!.toString('errors-only'))
    return readFileSync(join(folder, 'webpack.js'), 'utf8')
  },
}

export type Bundler = keyof typeof bundlers

export function bundleWith(bundler: Bundler, source: string, mode: Mode = 'production') {
  const input = join(folder, 'entry.js')
  writeFileSync(input, source)
  return bundlers[bundler](input, mode)
}
