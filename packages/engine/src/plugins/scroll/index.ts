import type { App, Plugin, RouteRequest } from '../../index.js'
import { fragmentTarget } from '../support/fragment.js'
import { whileOnPage } from '../support/while-running.js'
import { keepPositions, loadPositions, type Positions, storePositions } from './storage.js'

/** `RouterProvider` adds this plugin, and so may the app itself. */
const used = new WeakSet<App>()

/** What scrolls, each with the name under which its position is kept. */
function scrollers(): [name: string, element: Element][] {
  return [
    ['', document.scrollingElement ?? document.body],
    ...Array.from(
      document.querySelectorAll<HTMLElement>('[data-scroll]'),
      (element, index): [string, Element] => [
        element.dataset.scroll || element.id || `${index}`,
        element,
      ],
    ),
  ]
}

/** Without a position, what holds the main region goes to the top, and a sidebar stays. */
function scrollAll(positions: Positions = {}): void {
  const main = document.querySelector('main')
  for (const [name, element] of scrollers()) {
    const position = positions[name] ?? ((!name || element.contains(main)) && [0, 0])
    // The DOMs that tests run on cannot scroll.
    if (position) element.scrollTo?.({ left: position[0], top: position[1], behavior: 'instant' })
  }
}

/**
 * Scrolls a new page to its top or its fragment. Back, Forward and a reload restore the window and
 * each `[data-scroll]` element.
 */
export function scroll(): Plugin {
  return function () {
    if (used.has(this)) return
    used.add(this)
    // A document that starts on a new entry has nothing to restore, and storage is slow to open.
    const saved = this.settings.history.state() ? loadPositions() : new Map<string, Positions>()
    whileOnPage(this, ({ on, listen, onStop }) => {
      const { scrollRestoration } = history
      let shown = this.getSnapshot().request
      /** The entry that the screen belongs to. There is none from a commit until its page shows. */
      let key: string | undefined
      /** Nothing is scrolled, so a new page can be spared the layout that scrolling forces. */
      let isAtTop = false

      function save(): void {
        isAtTop = !!key
        if (!key) return
        const positions: Positions = {}
        for (const [name, { scrollLeft, scrollTop }] of scrollers()) {
          positions[name] = [scrollLeft, scrollTop]
          if (scrollLeft || scrollTop) isAtTop = false
        }
        keepPositions(saved, key, positions)
      }

      function store(): void {
        save()
        storePositions(saved)
      }

      function arrive(request: RouteRequest, stays: boolean): void {
        const { hash, navigation } = request
        shown = request
        key = navigation.key
        if (navigation.scroll === false || (stays && !navigation.scroll)) return
        const positions = saved.get(key)
        const target = !positions && fragmentTarget(hash)
        if (target) target.scrollIntoView?.()
        else if (positions || !(isAtTop || request.isForPageLoad)) scrollAll(positions)
      }

      // No `pageShown` will come for a page that is already there.
      if (shown || !this.settings.generateRequestOnPageLoad) {
        key = (this.settings.history.state() as { miles?: { key: string } } | null)?.miles?.key
        if (saved.has(key!)) scrollAll(saved.get(key!))
      }
      history.scrollRestoration = 'manual'

      on('beforeCommit', save)
      on('commit', ({ method, navigation }) => {
        key = key && method === 'state' ? navigation.key : undefined
      })
      on('pageShown', (request) => {
        const { path, hash, navigation } = request
        const isSamePlace = path === shown?.path && (!hash || hash === shown.hash)
        arrive(request, isSamePlace && !saved.has(navigation.key))
      })
      on('move', (request) => {
        const { type, isSamePage, key: next } = request.navigation
        // A pop to an unknown entry is a fragment that the browser has followed already.
        if (type !== 'pop' || saved.has(next)) save()
        arrive(request, type === 'pop' ? request.hash === shown?.hash : !isSamePage)
      })
      listen('scroll', save)
      listen('pagehide', store)
      listen('visibilitychange', store)
      onStop(() => {
        store()
        history.scrollRestoration = scrollRestoration
      })
    })
  }
}
