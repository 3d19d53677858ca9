// What `virtual:miles-routes` hands to the code that makes its routes.

/** The files that a browser needs for a page. */
export interface Assets {
  scripts: string[]
  styles: string[]
  /** In development, the module. Its styles are known only once it has run. */
  id?: string
}

/** A page or a layout. */
export interface Entry {
  /** Its path within the folder of pages. */
  file: string
  /** Its pattern, under that of the layout around it. */
  path: string
  /** A folder that has a `_404` file and no layout has no code. */
  load?: () => Promise<object>
  /** Those of its exports, and of its definition's options, that shape its route. */
  exports?: string[]
  /** Guards read it before the file has loaded. */
  meta?: object
  /** The `meta` of a definition that is made in the file. */
  definedMeta?: object
  name?: unknown
  /** The file's `route`, if that is made in another file. */
  definition?: unknown
  /** The component of the folder's `_404` file. */
  NotFound?: () => never
  /** Only on a server. */
  assets?: Assets
  /** A layout has these, and a page has none. */
  children?: Entry[]
}
