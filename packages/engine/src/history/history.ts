/**
 * Where an app keeps its entries. A URL here is a path with its query and fragment, and includes
 * the app's base.
 */
export interface RouterHistory {
  /** The current entry's URL. */
  url(): string
  /** The current entry's state. */
  state(): unknown
  /** Adds an entry after the current one, and drops those that were there. */
  push(url: string, state: unknown): void
  /** Overwrites the current entry. */
  replace(url: string, state: unknown): void
  /** Overwrites the current entry's state, and leaves its URL as it is written. */
  setState?(state: unknown): void
  /** Moves by `delta` entries, now or later. Gives `false` if it knows that there is no such entry. */
  go(delta: number): void | false
  /** Gives a function that moves to the entry which is current now, or gives `false` if it cannot. */
  bookmark?(): (() => boolean) | undefined
  /** Calls `listener` after each move that is no `push` or `replace`. Returns its remover. */
  listen(listener: () => void): () => void
  /** How many entries there are, best not counting those ahead. It places those of other code. */
  length?(): number
  /** The window whose history this is, if any. The app hears that window's links and forms. */
  window?: Window | undefined
  /** The entries are still there after a document load, as the browser's are. */
  outlivesDocument?: boolean
  /** The scheme and host that full URLs must have. The default is the page's. */
  origin?: string | undefined
  /** What relative targets resolve against, where that is not the current URL. */
  baseHref?(): string | undefined
  /** The `href` that leads to a URL, where that is not the URL itself. */
  toHref?(url: string): string
  /** The reverse of `toHref`, or `undefined` for an `href` that it cannot have made. */
  fromHref?(href: string): string | undefined
  /** Loads `href` as a new document. The default is the page's `location`. */
  load?(href: string, replace: boolean): void
}
