import type { App, RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import type { Page } from './types.js'

/** The longest that a page is kept, in milliseconds. */
const LIFETIME = 30_000
const MOST_PAGES = 50
const MOST_CHARACTERS = 10_000_000

interface Kept {
  page: Page
  at: number
  /** Fetched for a request that has not come for it yet. */
  isUnused: boolean
  /** May be shown more than once. */
  isReusable: boolean
}

/** Fetched pages, by path and query. */
export interface PageCache {
  /** Goes up on each `clear`, so that a fetch that began before one can tell. */
  generation: number
  /** The page for a request, if one is kept that it may use. */
  take(request: RouteRequest): Page | undefined
  keep(url: string, page: Page, use: Pick<Kept, 'isUnused' | 'isReusable'>): void
  clear(url?: string): void
  urls(): string[]
}

const cacheControl = ({ response }: Page): string => response.headers.get('cache-control') ?? ''

/** Whether the server lets a page be kept at all. */
export function isStorable(page: Page): boolean {
  return page.response.ok && !/\bno-store\b/i.test(cacheControl(page))
}

/** For how many milliseconds the server lets a page be shown again without asking. */
function freshnessOf(page: Page): number {
  const header = cacheControl(page)
  if (/\bno-cache\b/i.test(header)) return 0
  return Number(/\bmax-age="?(\d+)/i.exec(header)?.[1] ?? Infinity) * 1000
}

export function createPageCache(): PageCache {
  const pages = new Map<string, Kept>()

  function prune(): void {
    let characters = 0
    for (const { page } of pages.values()) characters += page.html.length
    for (const [url, { page, at }] of pages) {
      // The newest stays whatever its size, as a request may be about to come for it.
      const isFull = pages.size > MOST_PAGES || (characters > MOST_CHARACTERS && pages.size > 1)
      if (!isFull && Date.now() - at < LIFETIME) return
      characters -= page.html.length
      pages.delete(url)
    }
  }

  const cache: PageCache = {
    generation: 0,
    take({ fullPath, navigation, isPrefetch, from }) {
      prune()
      const url = withoutHash(fullPath)
      const kept = pages.get(url)
      if (!kept) return undefined
      // As in a browser, Back takes what there is, and a link to the page itself asks anew.
      const isUsable =
        kept.isUnused ||
        navigation.type === 'pop' ||
        (url !== withoutHash(from ?? '') && Date.now() - kept.at < freshnessOf(kept.page))
      if (!isPrefetch) kept.isUnused = false
      if (!isUsable || !(kept.isUnused || kept.isReusable)) pages.delete(url)
      return isUsable ? kept.page : undefined
    },
    keep(url, page, use) {
      pages.delete(url)
      if (use.isUnused || use.isReusable) pages.set(url, { page, at: Date.now(), ...use })
      prune()
    },
    clear(url) {
      cache.generation++
      if (url === undefined) pages.clear()
      else pages.delete(url)
    },
    urls() {
      prune()
      return [...pages.keys()]
    },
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
