import { miles } from '@miles-router/react/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react(), miles({ pages: 'src/pages', types: 'src/miles-routes.d.ts' })],
})
