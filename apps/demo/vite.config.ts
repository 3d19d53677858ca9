import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'
import { createApiHandler } from './server/api.ts'
import { send, toRequest } from './server/node-adapter.ts'

const readDavisScript = () =>
  readFileSync(createRequire(import.meta.url).resolve('@miles-router/engine/davis.min.js'))

/** Serves the classic script as the file that it is, and in development the API and the site too. */
const demo: Plugin = {
  name: 'demo',
  generateBundle() {
    if (this.environment.name !== 'client') return
    this.emitFile({ type: 'asset', fileName: 'davis.min.js', source: readDavisScript() })
  },
  async configureServer({ middlewares }) {
    const { handleSite } = await import(new URL('site/handler.js', import.meta.url).href)
    const handleApi = createApiHandler()
    middlewares.use((incoming, outgoing, next) => {
      if (incoming.url === '/davis.min.js') outgoing.end(readDavisScript())
      else if (/^\/site\b/.test(incoming.url!)) handleSite(incoming, outgoing).catch(next)
      else if (!incoming.url?.startsWith('/api/')) next()
      else handleApi(toRequest(incoming)).then((response) => send(response, outgoing), next)
    })
  },
}

/** In development the packages are served from their sources, so an edit to them shows at once. */
const sources: Plugin = {
  name: 'sources',
  apply: 'serve',
  config: () => ({
    resolve: {
      alias: Object.entries({
        engine: 'engine/src/index.ts',
        'engine/bindings': 'engine/src/bindings.ts',
        'engine/davis': 'engine/src/davis/index.ts',
        'engine/plugins': 'engine/src/plugins/index.ts',
        react: 'react/src/index.ts',
      }).map(([name, file]) => ({
        find: new RegExp(`^@miles-router/${name}$`),
        replacement: fileURLToPath(new URL(`../../packages/${file}`, import.meta.url)),
      })),
    },
  }),
}

export default defineConfig({
  plugins: [react(), demo, sources],
  builder: {},
  environments: {
    client: {
      build: {
        outDir: 'dist/client',
        rolldownOptions: {
          input: [
            'index.html',
            'engine/index.html',
            'half-moved/index.html',
            'elements/index.html',
          ],
        },
      },
    },
    ssr: {
      build: {
        outDir: 'dist/server',
        copyPublicDir: false,
        rolldownOptions: { input: 'server/main.ts' },
      },
    },
  },
})
