import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { miles } from '@miles-router/react/vite'
import { createRequestListener } from '@remix-run/node-fetch-server'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'
import { createApiHandler } from './server/api.ts'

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
    const handleApi = createRequestListener(createApiHandler())
    middlewares.use((incoming, outgoing, next) => {
      if (incoming.url === '/davis.min.js') outgoing.end(readDavisScript())
      else if (/^\/site\b/.test(incoming.url!)) handleSite(incoming, outgoing).catch(next)
      else if (!incoming.url?.startsWith('/api/')) next()
      else handleApi(incoming, outgoing)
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

/** What `start:ssr` serves. In development the notes app starts from index.html. */
const onServer = miles({ document: 'src/Document.tsx', server: 'server/options.ts', types: false })

export default defineConfig(({ command }) => ({
  plugins: [react(), demo, sources, command === 'build' && onServer],
  environments: {
    client: {
      build: {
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
        rolldownOptions: { input: 'server/main.ts' },
      },
    },
  },
}))
