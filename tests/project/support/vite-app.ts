import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { build, createBuilder, createLogger, createServer, type InlineConfig } from 'vite'
import { onTestFinished } from 'vitest'
import { miles } from '../../../packages/react/dist/vite/index.js'
import { fromRoot } from '../../browser/support/bundle.js'
import { writeFiles } from './commands.js'

const LINKED = {
  '@miles-router/react': 'packages/react',
  '@types': 'node_modules/@types',
  react: 'node_modules/react',
  'react-dom': 'node_modules/react-dom',
}

/** An app in a folder of its own, linked to the built packages. */
export function viteApp(files: Record<string, string | object>, options?: object) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'miles-vite-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeFiles(root, { 'package.json': { type: 'module' }, 'entry.js': '', ...files })
  for (const [name, target] of Object.entries(LINKED)) {
    const link = join(root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(fromRoot(target), link, 'junction')
  }

  const messages: string[] = []
  const log = (message: string) => {
    if (message.includes('[miles]')) messages.push(message)
  }
  const config = (): InlineConfig => ({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [miles(options)],
    resolve: { alias: { '~': join(root, 'src') } },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    customLogger: { ...createLogger('silent'), warn: log, warnOnce: log, error: log },
  })
  const types = () => readFileSync(join(root, 'src/miles-routes.d.ts'), 'utf8')

  return {
    root,
    messages,
    types,
    write: (more: Record<string, string>) => writeFiles(root, more),
    /** The registered paths, with the actions after a `+`. */
    paths: () =>
      types()
        .split('actions:')
        .flatMap((part, isAction) =>
          Array.from(part.matchAll(/^ +\| (.*)/gm), ([, path]) => {
            return (isAction ? '+' : '') + (path.startsWith('"') ? JSON.parse(path) : path)
          }),
        ),
    build: (more: InlineConfig['build'] = {}) =>
      build({ ...config(), build: { rolldownOptions: { input: 'entry.js' }, ...more } }),
    config,
    /** Builds every environment, as `vite build` does. */
    buildApp: async (more: InlineConfig = {}) =>
      (await createBuilder({ ...config(), ...more })).buildApp(),
    async serve() {
      const server = await createServer({
        ...config(),
        server: { middlewareMode: true, ws: false },
        environments: { client: { optimizeDeps: { noDiscovery: true } } },
      })
      onTestFinished(() => server.close())
      return server
    },
  }
}
