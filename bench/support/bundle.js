import { fileURLToPath } from 'node:url'
import { rolldown } from 'rolldown'

/** The absolute path of a file, given from the benchmark's folder. */
export const fromBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

// React Router ships a production build, but its `exports` lead to the development one.
const reactRouterInProduction = (alias) => ({
  name: 'react-router-in-production',
  async resolveId(id, importer) {
    if (!/^react-router(\/dom)?$/.test(id)) return null
    const resolved = await this.resolve(alias?.(id) ?? id, alias ? fromBench('run.js') : importer)
    return { ...resolved, id: resolved.id.replace(/development(?=[\\/][^\\/]+$)/, 'production') }
  },
})

/** Bundles and minifies a file for production, with its source map. `alias` redirects React Router's imports. */
export async function bundleWithMap(path, { plugins = [], alias, ...options } = {}) {
  const built = await rolldown({
    input: fromBench(path),
    platform: 'browser',
    tsconfig: false,
    transform: { jsx: 'react-jsx', define: { 'process.env.NODE_ENV': '"production"' } },
    plugins: [reactRouterInProduction(alias), ...plugins],
    onLog(level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log)
    },
    ...options,
  })
  const { output } = await built.generate({
    minify: true,
    codeSplitting: false,
    sourcemap: 'hidden',
  })
  await built.close()
  return output[0]
}

export const bundle = async (path, options) => (await bundleWithMap(path, options)).code
