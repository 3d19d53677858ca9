// The size of an app that was written for React Router, on that and on Miles, by two bundlers.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { bundle, fromBench } from './bundle.js'

const DIALECT = '@miles-router/react/react-router'

/** Each kind of app, with the most that Miles may take as a multiple of React Router 7. */
export const DIALECT_APPS = {
  declarative: { file: 'sizes/react-router-declarative.js', limit: 0.65 },
  data: { file: 'sizes/react-router.js', limit: 1.25 },
}

async function byEsbuild(file, alias) {
  const inProduction = ({ onResolve, resolve }) =>
    onResolve({ filter: /^react-router(\/dom)?$/ }, async ({ path, kind, pluginData }) => {
      if (pluginData) return undefined
      const options = { kind, resolveDir: fromBench(''), pluginData: true }
      const found = await resolve(alias?.(path) ?? path, options)
      return { ...found, path: found.path.replace(/development(?=[\\/][^\\/]+$)/, 'production') }
    })
  const { outputFiles } = await build({
    entryPoints: [fromBench(file)],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
    tsconfigRaw: {},
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'react-router-in-production', setup: inProduction }],
  })
  return outputFiles[0].text
}

export const BUNDLERS = {
  esbuild: byEsbuild,
  Rolldown: (file, alias) => bundle(file, { alias, external: /^react(-dom)?($|\/)/ }),
}

/** The production code of one kind of app, without React. */
export const dialectCode = (kind, bundler, isMiles) =>
  BUNDLERS[bundler](DIALECT_APPS[kind].file, isMiles ? () => DIALECT : undefined)

/** Its size in bytes, gzipped. */
export const dialectSize = async (...args) =>
  gzipSync(await dialectCode(...args), { level: 9 }).length
