// The size of an app that was written for React Router, on that and on Miles, by two bundlers.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import {
  PATTERN_IMPORTS,
  replacementFor,
} from '../../packages/react/dist/vite/react-router-patterns.js'
import { bundle, fromBench } from './bundle.js'

const DIALECT = '@miles-router/react/react-router'

/** Each kind of app, with the most that Miles may take as a multiple of React Router 7. */
export const DIALECT_APPS = {
  declarative: { file: 'sizes/react-router-declarative.js', limit: 0.65 },
  aliased: { file: 'sizes/react-router-declarative.js', limit: 0.65, isPlainAlias: true },
  data: { file: 'sizes/react-router.js', limit: 1.25 },
}

async function byEsbuild(file, alias, replace) {
  const asPluginDoes = ({ onResolve }) =>
    onResolve({ filter: PATTERN_IMPORTS }, ({ path, importer }) => {
      const other = replace?.(path, importer)
      return other && { path: other, sideEffects: false }
    })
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
    plugins: [
      { name: 'react-router-in-production', setup: inProduction },
      { name: 'as-the-plugin-does', setup: asPluginDoes },
    ],
  })
  return outputFiles[0].text
}

export const BUNDLERS = {
  esbuild: byEsbuild,
  Rolldown: (file, alias, replace) =>
    bundle(file, {
      alias,
      plugins: replace && [{ name: 'as-the-plugin-does', resolveId: replace }],
      external: /^react(-dom)?($|\/)/,
    }),
}

/** The production code of one kind of app, without React. Miles's is as `reactRouter()` builds it, or a plain alias. */
export function dialectCode(kind, bundler, isMiles) {
  const { file, isPlainAlias } = DIALECT_APPS[kind]
  if (!isMiles) return BUNDLERS[bundler](file)
  return BUNDLERS[bundler](file, () => DIALECT, isPlainAlias ? undefined : replacementFor)
}

/** Its size in bytes, gzipped. */
export const dialectSize = async (...args) =>
  gzipSync(await dialectCode(...args), { level: 9 }).length
