// Miles's components need the pattern parser inside a declarative router, but a bundler cannot keep code
// only when both are imported. By default the router carries it, so that `BareProvider` need not. An app
// with `reactRouter()` has the router for certain, so there the components carry it instead.
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..')
const REPLACEMENTS = new Map([
  [join(ROOT, 'host-app.js'), join(ROOT, 'host-app-with-patterns.js')],
  [
    join(ROOT, 'react-router/history/patterns.js'),
    join(ROOT, 'react-router/history/no-patterns.js'),
  ],
])

/** The imports that may have a replacement. */
export const PATTERN_IMPORTS = /^\.\/(host-app|patterns)\.js$/

/** The file to use in place of an import, if there is one. */
export const replacementFor = (source: string, importer = ''): string | undefined =>
  REPLACEMENTS.get(resolve(dirname(importer), source))
