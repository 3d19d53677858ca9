import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { serve } from '../../browser/support/index.js'

/** A host of static files, which knows only of index.html and 404.html. */
export async function serveFolder(folder: string, base: string) {
  const server = await serve()
  onTestFinished(() => server.close())
  server.on('*', ({ path }) => {
    const asked = join(folder, decodeURIComponent(path.slice(base.length)))
    const file = [asked, join(asked, 'index.html')].find(
      (one) => existsSync(one) && statSync(one).isFile(),
    )
    return { status: file ? 200 : 404, body: readFileSync(file ?? join(folder, '404.html')) }
  })
  return server
}
