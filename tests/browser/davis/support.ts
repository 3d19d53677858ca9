import { read, type TestServer } from '../support/index.js'

const scripts = {
  '/jquery.js': read('node_modules/jquery/dist/jquery.min.js'),
  '/davis.js': read('packages/engine/dist/davis.min.js'),
}

/** Serves the built classic script, and gives the tags that load it. */
export function davisScripts(server: TestServer, withJQuery = false): string {
  for (const [path, text] of Object.entries(scripts)) server.on(path, text)
  return `${withJQuery ? '<script src="/jquery.js"></script>' : ''}<script src="/davis.js"></script>`
}
