import { keyIn } from '../../history/entry.js'
import type { App, Plugin, RouteRequest } from '../../index.js'
import { fragmentTarget } from '../support/fragment.js'
import { setRecent } from '../support/recent.js'
import { type Attachments, whileOnPage, windowOf } from '../support/while-running.js'
import { createRetry } from './retry.js'
import { readPositions, restore, scrollAll } from './scrollers.js'
import { loadPositions, type Positions, storePositions } from './storage.js'
import { markTarget, reveal } from './target.js'

declare module '../../request/route.js' {
  interface Meta {
    /** `false` keeps the `scroll` plugin from ever moving this route's page. */
    scroll?: boolean
  }
}

declare module '../../app/types.js' {
  interface AppEvents {
    /** `pages` has put a fetched page in place, and has yet to run its scripts. */
    pageSwapped: [request: RouteRequest]
  }
}

/** The options of `scroll`. */
export interface ScrollOptions {
  /** `smooth` glides to the top or a fragment, unless the user asks for reduced motion. */
  behavior?: ScrollBehavior | undefined
}

/** For how many milliseconds after a click the browser may still begin to follow a fragment. */
const FOLLOW_TIME = 100

/** `RouterProvider` and `pages` add this plugin with no options, and the app may add it with some. */
const optionsOf = new WeakMap<App, ScrollOptions>()

const meansTop = (hash: string): boolean => /^(#(top)?)?$/i.test(hash)

function attach(app: App, saved: Map<string, Positions>, attachments: Attachments): void {
  const { on, listen, onStop } = attachments
  const window = windowOf(app)
  const { document, history } = window
  const { scrollRestoration } = history
  const retry = createRetry(window, attachments)
  let shown = app.getSnapshot().request
  /** The entry that the screen belongs to. There is none from a commit until its page shows. */
  let key: string | undefined
  const firstKey = keyIn(app.settings.history.state())
  /** Nothing is scrolled, so a new page can be spared the layout that scrolling forces. */
  let isAtTop = false

  function behavior(): ScrollBehavior | undefined {
    const asked = optionsOf.get(app)!.behavior
    return asked && window.matchMedia?.('(prefers-reduced-motion)').matches ? 'instant' : asked
  }

  const isNever = (): boolean => app.getSnapshot().request?.route?.meta.scroll === false

  function save(): void {
    isAtTop = false
    // While a position is still being restored, keep it as the one to come back to.
    if (!key || retry.isOn()) return
    const positions = readPositions(document)
    isAtTop = !Object.values(positions).flat().some(Boolean)
    setRecent(saved, key, positions)
  }

  /** What a server has rendered can be scrolled, and left, before the app has shown its first page. */
  function adoptFirstPage(): void {
    if (!shown && !saved.has(firstKey!) && window.scrollY) key ??= firstKey
  }

  function restoreSaved(): void {
    const positions = saved.get(key!)
    if (positions) retry.start(() => restore(document, positions))
  }

  function store(): void {
    save()
    storePositions(window, saved)
  }

  function mark({ hash, navigation }: RouteRequest): void {
    const markNow = (): unknown => key === navigation.key && app.running && markTarget(window, hash)
    if (!app.settings.history.window) return
    // After a `popstate` the browser picks a target of its own.
    if (navigation.type === 'pop') setTimeout(markNow)
    else markNow()
  }

  function reachFragment(request: RouteRequest): boolean {
    const { hash, isForPageLoad } = request
    const target = fragmentTarget(document, hash)
    mark(request)
    if (target) reveal(target)
    target?.scrollIntoView?.({ behavior: (!isForPageLoad && behavior()) || 'auto' })
    return !!target || meansTop(hash)
  }

  /** `isSamePage` is for a page that was there before, and `stays` for one that has no reason to move. */
  function arrive(request: RouteRequest, isSamePage: boolean, stays: boolean): void {
    const { hash, navigation, isForPageLoad } = request
    const isHeld = isNever() || navigation.scroll === false || (stays && !navigation.scroll)
    key = navigation.key
    shown = request
    if (!isSamePage) retry.stop()
    if (isHeld) {
      // Not for a replace, which a scroll spy makes faster than the browser allows these.
      if (navigation.type !== 'replace') mark(request)
    } else if (saved.has(key)) {
      mark(request)
      restoreSaved()
    } else {
      // A fragment that names nothing leaves a page where it is, and a new one at its top.
      const goesToTop = !fragmentTarget(document, hash) && (!isSamePage || meansTop(hash))
      if (goesToTop && !isAtTop && !isForPageLoad) scrollAll(document, {}, behavior())
      retry.start(() => reachFragment(request) || isSamePage)
    }
  }

  // No `pageShown` will come for a page that is already there.
  if (shown || !app.settings.generateRequestOnPageLoad) {
    key = firstKey
    restoreSaved()
  }
  history.scrollRestoration = 'manual'

  on('beforeCommit', ({ isForPageLoad }) => {
    if (!isForPageLoad) adoptFirstPage()
    save()
  })
  on('commit', ({ method, navigation, path }) => {
    if (method === 'get' && path !== shown?.path) retry.stop()
    key = key && method === 'state' ? navigation.key : undefined
  })
  // A fetched page's scripts may take long, and may scroll.
  on('pageSwapped', (request) => {
    const { method, navigation } = request
    if (method === 'get') arrive(request, false, false)
    else if (navigation.scroll !== false && !isNever()) scrollAll(document, {}, behavior())
  })
  on('pageKept', ({ hash, navigation }, earlier) => {
    const positions = saved.get(earlier.navigation.key)
    if (positions && !hash && !saved.has(navigation.key))
      setRecent(saved, navigation.key, positions)
  })
  on('pageShown', (request) => {
    if (request.response && request.navigation.key === key) return
    const { path, hash, navigation } = request
    const isSamePage = path === shown?.path && !navigation.scroll
    arrive(
      request,
      isSamePage,
      isSamePage && (!hash || hash === shown?.hash) && !saved.has(navigation.key),
    )
  })
  on('move', (request) => {
    const { type, isSamePage, key: next } = request.navigation
    // A pop to an unknown entry is a fragment that the browser has followed already.
    if (type !== 'pop' || saved.has(next)) save()
    arrive(request, true, type === 'pop' ? request.hash === shown?.hash : !isSamePage)
  })
  // The browser follows a link to a fragment by itself, and glides if the style says so.
  listen('click', ({ target }) => {
    const { style } = document.documentElement
    const isFragmentLink = (target as Element).closest?.('a[href*="#"]')
    if (!isFragmentLink || behavior() !== 'smooth' || style.scrollBehavior) return
    style.scrollBehavior = 'smooth'
    setTimeout(() => (style.scrollBehavior = ''), FOLLOW_TIME)
  })
  listen('scroll', save)
  listen('pagehide', () => {
    adoptFirstPage()
    store()
  })
  // With manual restoration, WebKit brings a document back from its cache at the top.
  listen('pageshow', ({ persisted }) => persisted && !isNever() && restoreSaved())
  listen('visibilitychange', () => document.hidden && store())
  onStop(() => {
    store()
    history.scrollRestoration = scrollRestoration
  })
}

/**
 * Scrolls a new page to its top or its fragment. Back, Forward and a reload restore the window and
 * each `[data-scroll]` element.
 */
export function scroll(options?: ScrollOptions): Plugin {
  return function () {
    const earlier = optionsOf.get(this)
    optionsOf.set(this, { ...earlier, ...options })
    if (earlier) return
    let saved: Map<string, Positions> | undefined
    // A document that starts on a new entry has nothing to restore, and storage is slow to open.
    const isReturn = !!this.settings.history.state()
    whileOnPage(this, (attachments) => {
      saved ??= isReturn ? loadPositions(windowOf(this)) : new Map()
      attach(this, saved, attachments)
    })
  }
}
