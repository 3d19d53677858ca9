// Builds the classic scripts, for pages with no build step. Each entry sets its own global.
import { defineConfig } from 'rolldown'

const entries = { davis: 'src/davis/script.ts', miles: 'src/plugins/script.ts' }

export default defineConfig(
  Object.entries(entries).map(([name, input]) => ({
    input,
    platform: 'browser',
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': '"production"' } },
    output: {
      file: `dist/${name}.min.js`,
      format: 'iife',
      strict: true,
      minify: true,
      sourcemap: true,
    },
  })),
)
