import type { App, RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import type { Answer } from './types.js'

/** For how many milliseconds a prefetch waits for its click. */
const PREFETCH_LIFETIME = 30_000
const MOST_PAGES = 50
const MOST_CHARACTERS = 10_000_000

interface Use {
  /** Fetched for a request that has not come for it yet. */
  isUnused: boolean
  /** May be shown more than once. */
  isReusable: boolean
}

interface Kept extends Use {
  answer: Answer
  at: number
  freshUntil: number
}

/** Fetched pages, by path and query. */
export interface PageCache {
  /** Goes up on each `clear`, so that a fetch that began before one can tell. */
  generation: number
  /** Goes up on each `endTurn`, likewise. */
  turn: number
  /** Whether an answer was fetched for just this request. */
  isWaiting(request: RouteRequest): boolean
  /** The answer for a request, if one is kept that it may use. */
  take(request: RouteRequest): Answer | undefined
  keep(url: string, answer: Answer, use: Use): void
  /** Call it when the page changes. What was prefetched until then answers no click. */
  endTurn(): void
  clear(url?: string): void
  urls(): string[]
}

const cacheControl = ({ headers }: Response): string => headers.get('cache-control') ?? ''

/** Whether the server lets a page be kept at all. */
export const isStorable = (response: Response): boolean =>
  response.ok && !/\bno-store\b/i.test(cacheControl(response))

/** For how many more milliseconds a response is fresh. The finer cases are the browser's cache's. */
export function freshnessOf(response: Response): number {
  const { headers } = response
  const control = cacheControl(response)
  const varies = /[^\s,]/.test(headers.get('vary')?.replace(/accept-encoding/gi, '') ?? '')
  if (varies || /\bno-(cache|store)\b/i.test(control)) return 0
  const sinceDate = Date.now() - Date.parse(headers.get('date') ?? '')
  const age = Math.max(Number(headers.get('age')) * 1000 || 0, sinceDate || 0)
  return Number(/(?:^|[\s,])max-age="?(\d+)/i.exec(control)?.[1] ?? 0) * 1000 - age
}

const sizeOf = ({ answer: { page, file } }: Kept): number => page?.html.length ?? file?.size ?? 0

export function createPageCache(): PageCache {
  const pages = new Map<string, Kept>()

  function prune(): void {
    let size = 0
    for (const kept of pages.values()) size += sizeOf(kept)
    for (const [url, kept] of pages) {
      // The newest stays whatever its size, as a request may be about to come for it.
      if (pages.size <= MOST_PAGES && (size <= MOST_CHARACTERS || pages.size === 1)) return
      size -= sizeOf(kept)
      pages.delete(url)
    }
  }

  function markUsed(url: string, kept: Kept): void {
    kept.isUnused = false
    if (!kept.isReusable) pages.delete(url)
  }

  const cache: PageCache = {
    generation: 0,
    turn: 0,
    isWaiting({ fullPath }) {
      const kept = pages.get(withoutHash(fullPath))
      return !!kept?.isUnused && Date.now() - kept.at < PREFETCH_LIFETIME
    },
    take(request) {
      const { fullPath, navigation, isPrefetch, from } = request
      const url = withoutHash(fullPath)
      const kept = pages.get(url)
      if (!kept) return undefined
      // As in a browser, Back takes what there is, and a link to the page itself asks anew.
      const isFresh = url !== withoutHash(from ?? '') && Date.now() < kept.freshUntil
      const isUsable =
        cache.isWaiting(request) || (kept.isReusable && (isFresh || navigation.type === 'pop'))
      if (!isPrefetch) markUsed(url, kept)
      return isUsable ? kept.answer : undefined
    },
    keep(url, answer, use) {
      pages.delete(url)
      if (!use.isUnused && !use.isReusable) return
      const at = Date.now()
      pages.set(url, { answer, at, freshUntil: at + freshnessOf(answer.response), ...use })
      prune()
    },
    endTurn() {
      cache.turn++
      for (const [url, kept] of pages) markUsed(url, kept)
    },
    clear(url) {
      cache.generation++
      if (url === undefined) pages.clear()
      else pages.delete(url)
    },
    urls: () => [...pages.keys()],
  }
  return cache
}

/** Makes `app.cache` cover the pages too, and returns a function that undoes it. */
export function shareCache(app: App, pages: PageCache): () => void {
  const own = app.cache
  app.cache = {
    info() {
      const urls = [...new Set([...own.info().urls, ...pages.urls()])]
      return { size: urls.length, urls }
    },
    clear(url) {
      own.clear(url)
      const href = url?.startsWith('/') ? app.settings.base.replace(/\/$/, '') + url : url
      pages.clear(href === undefined ? href : withoutHash(app.resolve(href) ?? ''))
    },
  }
  return () => void (app.cache = own)
}
