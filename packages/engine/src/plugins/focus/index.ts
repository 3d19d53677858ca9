import type { App, Plugin, RouteRequest } from '../../index.js'
import { fragmentTarget } from '../support/fragment.js'
import { setRecent } from '../support/recent.js'
import { allShown, SHOWN } from '../support/shown.js'
import { type Attachments, whileOnPage, windowOf } from '../support/while-running.js'
import { type Bookmark, bookmarkFocus } from './bookmark.js'
import { watchKeys } from './keys.js'

/** A screen reader misses what a live region says in the moment when it is added. */
const ANNOUNCE_DELAY = 100
/** A change may reach the DOM late, as after an exit animation, so the focus is checked for a second. */
const CHECKS = 20
const CHECK_INTERVAL = 50

/** `RouterProvider` and `pages` add this plugin, and so may the app itself. */
const used = new WeakSet<App>()

/** Focuses an element, also one that is no control, and tells whether it took the focus. */
function tryFocus(target: HTMLElement | null | undefined): boolean {
  if (!target) return false
  // An `<a>` with no `href` reports a `tabIndex` of 0, and still takes no focus.
  if ((target.tabIndex < 0 || target.matches('a:not([href])')) && !target.matches('[tabindex]')) {
    target.tabIndex = -1
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true })
  }
  target.focus({ preventScroll: true })
  return target.ownerDocument.activeElement === target
}

/** The first that is not hidden, as one for another screen size may be. A DOM for tests lays nothing out. */
function findSeen(root: ParentNode, selector: string): HTMLElement | undefined {
  const all = allShown(root, selector)
  return all.find((element) => element.getClientRects()[0]) ?? all[0]
}

function attach(app: App, { on, listen, onStop }: Attachments): void {
  const { document } = windowOf(app)
  const region = document.createElement('miles-announcer')
  // In a shadow root, the text stays out of searches of the page.
  const message = region.attachShadow({ mode: 'open' })
  region.setAttribute('aria-live', 'polite')
  region.style.cssText = 'position:fixed;clip-path:inset(50%)'
  const isKeying = watchKeys(listen)
  /** What had the focus when each history entry was left. */
  const bookmarks = new Map<string, Bookmark | undefined>()
  let { request: page, layer } = app.getSnapshot()
  let path = app.settings.generateRequestOnPageLoad ? page?.path : ''
  let opener: Bookmark | undefined
  let focusedBefore: Element | null
  /** The entry that is being left, unless by a link and the keyboard. */
  let leftKey = ''
  let lastFocused: Element | null | undefined
  let timer: number | undefined
  let checkTimer: number | undefined

  const findMain = (): HTMLElement => findSeen(document, ':is(main,[role=main])') ?? document.body
  const findHeading = (): HTMLElement | undefined => findSeen(findMain(), 'h1')
  // A browser takes the focus from a page that has been hidden only with its next frame.
  const isLost = (): boolean => !document.activeElement?.matches(`:not(body)${SHOWN}`)

  function moveFocus({ hash, navigation }: RouteRequest, bookmark?: Bookmark): void {
    if (navigation.focus === false) return
    lastFocused = opener = undefined
    const left = bookmark ?? (navigation.type === 'pop' ? bookmarks.get(navigation.key) : undefined)
    ;[left?.(), fragmentTarget(document, hash), findHeading(), findMain()].some(tryFocus)
  }

  function enter(request: RouteRequest, before: Element | null): void {
    // A menu or a search box that outlasts the page is not the user's place in it.
    if (before?.matches(`body ${SHOWN}`)) bookmarks.delete(leftKey)
    // Leave the focus where the page has put it, or where the user is typing.
    const isHeld =
      document.activeElement !== before || (isKeying() && request.navigation.type !== 'pop')
    if (isLost() || !isHeld) moveFocus(request)
    if (!region.isConnected) document.body.append(region)
    timer = setTimeout(() => {
      message.textContent = request.title || findHeading()?.textContent || document.title
    }, ANNOUNCE_DELAY)
  }

  /** Moves the focus if a change within the page has taken away the element that had it. */
  function check(remaining: number): void {
    // A new page that is not shown yet gets the focus from `enter`.
    if (!lastFocused || !page || page.path !== path) return
    // An element that can still be seen was blurred on purpose.
    if (isLost() && !lastFocused.getClientRects()[0]) moveFocus(page, layer ? undefined : opener)
    else if (remaining) checkTimer = setTimeout(check, CHECK_INTERVAL, remaining - 1)
    else if (!layer) opener = undefined
  }

  const unsubscribe = app.subscribe(() => {
    const snapshot = app.getSnapshot()
    if (!isLost()) lastFocused = document.activeElement
    // A layer that a reload opened may never have had the focus. The head stands in, as it is never seen.
    else if (layer && !snapshot.layer) lastFocused = document.head
    ;({ request: page, layer } = snapshot)
    clearTimeout(checkTimer)
    if (lastFocused && !snapshot.pending && page?.path === path)
      checkTimer = setTimeout(check, 0, CHECKS)
  })
  listen('pointerdown', () => (lastFocused = undefined))
  on('beforeCommit', ({ method }) => {
    if (method === 'state' && !layer) opener = bookmarkFocus(document)
    if (method !== 'get') return
    focusedBefore = document.activeElement
    leftKey = ''
    if (!page || layer) return
    opener = undefined
    setRecent(bookmarks, page.navigation.key, bookmarkFocus(document))
    if (!focusedBefore?.matches('a:focus-visible')) leftKey = page.navigation.key
  })
  on('pageShown', (request) => {
    const isNewPage = path !== request.path || request.navigation.focus
    if (path !== undefined && isNewPage && !request.isForPageLoad) {
      clearTimeout(timer)
      clearTimeout(checkTimer)
      opener = undefined
      // In a task of its own: focusing forces a layout, which the render need not wait for.
      timer = setTimeout(enter, 0, request, focusedBefore)
    }
    path = request.path
  })
  onStop(() => {
    unsubscribe()
    clearTimeout(timer)
    clearTimeout(checkTimer)
    region.remove()
  })
}

/**
 * After a page change, focuses the new heading or main region and announces the page. After any other
 * change that removes the focused element, moves the focus in the same way.
 */
export function focus(): Plugin {
  return function () {
    if (used.has(this)) return
    used.add(this)
    whileOnPage(this, (attachments) => attach(this, attachments))
  }
}
