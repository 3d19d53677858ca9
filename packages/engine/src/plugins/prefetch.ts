import { toFullApp } from '../app/full-app.js'
import { findClicked, isPlainClick } from '../dom/links.js'
import type { App, Plugin, RouteRequest } from '../index.js'
import { withoutHash } from '../url/split.js'
import { LINKS, targetOfLink, watchLinks } from './support/links.js'
import { type Attachments, whileOnPage, windowOf } from './support/while-running.js'

declare module '../app/types.js' {
  interface AppEvents {
    /** The `prefetch` plugin has loaded a link's page. */
    prefetch: [request: RouteRequest]
    /** The `prefetch` plugin has failed to load a link's page. */
    prefetchError: [request: RouteRequest, error: unknown]
  }
}

/** The options of `prefetch`. */
export interface PrefetchOptions {
  /** When a link's page is loaded. `hover`, the default, takes in focus and touch. */
  on?: 'hover' | 'viewport' | 'idle' | undefined
  /** The milliseconds that a link must stay hovered or in view, or that pass before idling. */
  delay?: number | undefined
}

/** How many links of one page are loaded unasked. The cache holds more, so none is pushed out. */
const MOST_PER_PAGE = 30
/** How many of them load at once. */
const MOST_AT_ONCE = 3

/** Where a link leads, if that is worth loading now. */
function targetOf(app: App, link: Element): string | undefined {
  const { connection } = navigator as { connection?: { saveData?: boolean } }
  const { linkSelector } = app.settings
  const isRuledOut =
    connection?.saveData ||
    !link.isConnected ||
    link.closest('[data-no-prefetch]') ||
    link.matches('[data-silent]') ||
    !isPlainClick(new MouseEvent('click'), link) ||
    !(linkSelector === 'a' || link.matches(`${linkSelector},[data-route]`))
  const url = isRuledOut ? '' : withoutHash(targetOfLink(app, link) ?? '')
  const here = app.getSnapshot().request?.fullPath ?? app.resolve(app.settings.history.url())
  const isNew = url && url !== withoutHash(here ?? '') && !app.cache.info().urls.includes(url)
  return isNew && app.match('get', url) ? url : undefined
}

async function load(app: App, url: string): Promise<void> {
  const [{ status, request, error }] = await app.prefetch(url)
  if (status === 'done') app.trigger('prefetch', request)
  else if (status === 'error') app.trigger('prefetchError', request, error)
}

function prefetchOnIntent(app: App, delay: number, { listen, onStop }: Attachments): void {
  let aimedAt: Element | undefined
  let timer: number | undefined

  function aim(link: Element | undefined, wait = delay): void {
    if (link === aimedAt && wait) return
    aimedAt = link
    clearTimeout(timer)
    if (!link) return
    timer = setTimeout(() => {
      const url = targetOf(app, link)
      if (url) void load(app, url)
    }, wait)
  }
  const linkOf = (event: Event): Element | undefined => findClicked(event, LINKS)

  listen('mouseover', (event) => aim(linkOf(event)))
  listen('mouseout', ({ relatedTarget }) => relatedTarget || aim(undefined))
  listen('focusin', (event) => aim(linkOf(event)))
  listen('focusout', () => aim(undefined))
  listen('pointerdown', (event) => event.pointerType === 'mouse' || aim(linkOf(event), 0))
  // The click loads the page itself.
  listen('click', () => clearTimeout(timer))
  onStop(() => clearTimeout(timer))
}

function prefetchAhead(app: App, delay: number, needsView: boolean, attached: Attachments): void {
  /** The links that are next, each with the time from which it may load. */
  const queue = new Map<Element, number>()
  const tried = new Set<string>()
  let loading = 0
  let timer: number | undefined

  function drain(): void {
    timer = undefined
    // What the user has asked for has the network to itself.
    if (app.getSnapshot().pending) return schedule()
    for (const [link, dueAt] of queue) {
      if (tried.size >= MOST_PER_PAGE) return queue.clear()
      if (loading >= MOST_AT_ONCE) return
      if (performance.now() < dueAt) return schedule()
      queue.delete(link)
      const url = targetOf(app, link)
      if (!url || tried.has(url)) continue
      tried.add(url)
      loading++
      void load(app, url).then(() => {
        loading--
        schedule()
      })
    }
  }

  function schedule(): void {
    if (!queue.size) return
    const isIdling = !needsView && 'requestIdleCallback' in window
    timer ??= setTimeout(() => (isIdling ? requestIdleCallback(drain) : drain()), delay)
  }

  function enqueue(link: Element): void {
    queue.set(link, performance.now() + delay)
    schedule()
  }

  const viewport =
    needsView &&
    new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) enqueue(target)
        else queue.delete(target)
      }
    })
  const links = watchLinks(
    windowOf(app).document,
    viewport ? (link) => viewport.observe(link) : enqueue,
  )

  function forget(): void {
    queue.clear()
    tried.clear()
    if (viewport) viewport.disconnect()
  }

  links.scan()
  attached.on('pageShown', () => {
    forget()
    links.scan()
  })
  attached.onStop(() => {
    forget()
    links.disconnect()
    clearTimeout(timer)
  })
}

/** Loads the pages that links lead to before they are clicked. */
export function prefetch({ on = 'hover', delay = 65 }: PrefetchOptions = {}): Plugin {
  if (!['hover', 'viewport', 'idle'].includes(on)) {
    throw new TypeError(`prefetch() takes on: 'hover', 'viewport' or 'idle', not "${on}"`)
  }
  return function () {
    toFullApp(this)
    whileOnPage(this, (attachments) => {
      if (on === 'hover') prefetchOnIntent(this, delay, attachments)
      else prefetchAhead(this, delay, on === 'viewport', attachments)
    })
  }
}
