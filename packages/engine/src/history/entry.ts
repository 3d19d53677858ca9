/**
 * What an entry stores under `history.state.miles`, with its URL. Entries outlive releases, so a
 * change in meaning needs a new `v` and a migration in `readEntry`.
 */
export interface Entry {
  /** Format 2 adds `layer.over`. An entry that has no need of it is stored as format 1. */
  v: 1 | 2
  /** Not stored, as the history has it. */
  url: string
  key: string
  /** The entry's position. It compares only with those of the same `line`. */
  index: number
  /** Names a stretch of entries whose order is known. */
  line: string
  /** Entries that differ only by a fragment or a state request share this. */
  page: string
  state?: unknown
  title?: string | undefined
  /** The state request that lies over the page. With an address of its own, it is `over` the page's. */
  layer?: { path: string; state?: unknown; over?: string } | undefined
}

/** The URL of an entry's page, which a layer with an address hides. */
export const pageUrlOf = ({ url, layer }: Entry): string => layer?.over ?? url

export function createKey(): string {
  return Math.random().toString(36).slice(2)
}

/** The key of the entry in a history's state, if it has one. */
export function keyIn(state: unknown): string | undefined {
  return (state as { miles?: Entry } | null)?.miles?.key
}

/** The entry in a history's state. A damaged one, or one of an unknown version, is none. */
export function readEntry(state: unknown, url: string): Entry | undefined {
  const stored = (state as { miles?: Entry } | null)?.miles
  const isWhole =
    (stored?.v === 1 || (stored?.v === 2 && typeof stored.layer?.over === 'string')) &&
    typeof stored.key === 'string' &&
    Number.isInteger(stored.index) &&
    (!stored.layer || typeof stored.layer.path === 'string')
  return isWhole ? { ...stored, page: stored.page ?? stored.key, url } : undefined
}
