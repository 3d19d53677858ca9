// The size of an app that was written for React Router, on that and on Miles, by two bundlers.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import {
  FEATURES_FILE,
  printFeatures,
} from '../../packages/react/dist/vite/react-router-features.js'
import { bundle, fromBench } from './bundle.js'

const DIALECT = '@miles-router/react/react-router'

/** Each kind of app, with the most that Miles may take as a multiple of React Router 7. */
export const DIALECT_APPS = {
  declarative: { file: 'sizes/react-router-declarative.js', limit: 0.65 },
  data: { file: 'sizes/react-router.js', limit: 1.25 },
  'aliased declarative': {
    file: 'sizes/react-router-declarative.js',
    limit: 0.65,
    isPlainAlias: true,
  },
  'aliased data': { file: 'sizes/react-router.js', limit: 1.25, isPlainAlias: true },
}

async function byEsbuild(file, alias, replace) {
  const asPluginDoes = ({ onLoad }) =>
    onLoad({ filter: /features/ }, ({ path }) => {
      const contents = replace?.(path)
      return contents && { contents }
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
      plugins: replace && [{ name: 'as-the-plugin-does', load: replace }],
      external: /^react(-dom)?($|\/)/,
    }),
}

/** These apps use nothing of Miles's own interface, so `reactRouter()` leaves all of that out. */
const withoutFeatures = (file) =>
  file.replaceAll('\\', '/') === FEATURES_FILE ? printFeatures(new Set()) : undefined

/** The production code of one kind of app, without React. Miles's is as `reactRouter()` builds it, or a plain alias. */
export function dialectCode(kind, bundler, isMiles) {
  const { file, isPlainAlias } = DIALECT_APPS[kind]
  if (!isMiles) return BUNDLERS[bundler](file)
  return BUNDLERS[bundler](file, () => DIALECT, isPlainAlias ? undefined : withoutFeatures)
}

/** Its size in bytes, gzipped. */
export const dialectSize = async (...args) =>
  gzipSync(await dialectCode(...args), { level: 9 }).length
