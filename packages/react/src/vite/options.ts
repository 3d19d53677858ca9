/** The options of `miles`. Paths are relative to Vite's root. */
export interface MilesOptions {
  /** The file to keep filled with the routes' types, or `false`. The default is `src/miles-routes.d.ts`. */
  types?: string | false | undefined
  /** The folder that becomes `virtual:miles-routes`. */
  pages?: string | undefined
  /** A file whose default export renders the whole `<html>`. With it, the app is rendered on a server. */
  document?: string | undefined
  /** A file whose default export is `(request) => RenderOptions`, or a promise of them. It never reaches the browser. */
  server?: string | undefined
  /** Has the build write each page that links lead to. A list names more paths to start from. */
  prerender?: boolean | readonly string[] | undefined
}

const isPath = (value: unknown): value is string => typeof value === 'string' && value !== ''

export function checkOptions(options: MilesOptions): void {
  const { types, pages, document, server, prerender = false, ...rest } = options
  const [unknown] = Object.keys(rest)
  if (unknown) {
    throw new TypeError(
      `miles() has no option "${unknown}". Use types, pages, document, server or prerender.`,
    )
  }
  if (pages !== undefined && !isPath(pages)) throw new TypeError('`pages` is the path of a folder')
  if (types !== undefined && types !== false && !(isPath(types) && /\.[cm]?ts$/.test(types))) {
    throw new TypeError('`types` is the path of a .ts or .d.ts file, or false')
  }
  for (const [name, value] of Object.entries({ document, server })) {
    if (value !== undefined && !isPath(value))
      throw new TypeError(`\`${name}\` is the path of a file`)
  }
  const isList =
    Array.isArray(prerender) && prerender.every((path) => isPath(path) && path[0] === '/')
  if (typeof prerender !== 'boolean' && !isList) {
    throw new TypeError('`prerender` is true, or a list of paths that start with a slash')
  }
  if (!document && (server || prerender)) {
    throw new TypeError(`\`${server ? 'server' : 'prerender'}\` needs the option \`document\``)
  }
}
