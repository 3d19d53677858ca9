/** The options of `miles`. Paths are relative to Vite's root. */
export interface MilesOptions {
  /** The file to keep filled with the routes' types, or `false`. The default is `src/miles-routes.d.ts`. */
  types?: string | false | undefined
  /** The folder that becomes `virtual:miles-routes`. */
  pages?: string | undefined
}

export function checkOptions({ types, pages, ...rest }: MilesOptions): void {
  const [unknown] = Object.keys(rest)
  const isPath = (value: unknown): boolean => typeof value === 'string' && value !== ''
  if (unknown) throw new TypeError(`miles() has no option "${unknown}". Use types or pages.`)
  if (pages !== undefined && !isPath(pages)) throw new TypeError('`pages` is the path of a folder')
  if (types !== undefined && types !== false && !(isPath(types) && /\.[cm]?ts$/.test(types))) {
    throw new TypeError('`types` is the path of a .ts or .d.ts file, or false')
  }
}
