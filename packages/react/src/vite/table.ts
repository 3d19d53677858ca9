// What `virtual:miles-routes` hands to the code that makes its routes.

/** The files that a browser needs for a page. */
export interface Assets {
  scripts: string[]
  styles: string[]
}

/** A page or a layout. */
export interface Entry {
  /** Its path within the folder of pages. */
  file: string
  /** Its pattern, under that of the layout around it. */
  path: string
  load(): Promise<object>
  /** Those of its exports that shape its route. */
  exports?: string[]
  /** Guards read it before the file has loaded. */
  meta?: object
  /** Only on a server. */
  assets?: Assets
  /** A layout has these, and a page has none. */
  children?: Entry[]
}
