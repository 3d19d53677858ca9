import type { App, Plugin, RouteRequest } from '../../index.js'
import { fragmentTarget } from '../support/fragment.js'
import { SHOWN } from '../support/shown.js'
import { whileOnPage, windowOf } from '../support/while-running.js'
import { watchKeys } from './keys.js'

/** A screen reader misses what a live region says in the moment when it is added. */
const ANNOUNCE_DELAY = 100

/** `RouterProvider` and `pages` add this plugin, and so may the app itself. */
const used = new WeakSet<App>()

function moveFocus(target: HTMLElement): void {
  if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) {
    target.tabIndex = -1
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true })
  }
  target.focus({ preventScroll: true })
}

/** After a page change, focuses the new heading or main region and announces the page. */
export function focus(): Plugin {
  return function () {
    if (used.has(this)) return
    used.add(this)
    whileOnPage(this, ({ on, listen, onStop }) => {
      const { document } = windowOf(this)
      const region = document.createElement('miles-announcer')
      // In a shadow root, the text stays out of searches of the page.
      const message = region.attachShadow({ mode: 'open' })
      region.setAttribute('aria-live', 'polite')
      region.style.cssText = 'position:fixed;clip-path:inset(50%)'
      const isKeying = watchKeys(listen)
      let path = this.settings.generateRequestOnPageLoad ? this.getSnapshot().request?.path : ''
      let focusedBefore: Element | null
      let timer: number | undefined

      function enter({ hash, title, navigation }: RouteRequest, before: Element | null): void {
        const { activeElement, body } = document
        const main = document.querySelector<HTMLElement>(`:is(main,[role=main])${SHOWN}`)
        const heading = (main ?? body).querySelector<HTMLElement>(`h1${SHOWN}`)
        // A page that has put the focus somewhere itself knows better, and so does a user at work.
        const isHeld = activeElement !== before || (isKeying() && navigation.type !== 'pop')
        // A browser takes the focus from a page that has been hidden only with its next frame.
        const isLost = activeElement === body || !activeElement?.matches(SHOWN)
        if (navigation.focus !== false && (isLost || !isHeld)) {
          moveFocus(fragmentTarget(document, hash) ?? heading ?? main ?? body)
        }
        if (!region.isConnected) body.append(region)
        timer = setTimeout(() => {
          message.textContent = title || heading?.textContent || document.title
        }, ANNOUNCE_DELAY)
      }

      on('beforeCommit', ({ method }) => {
        if (method === 'get') focusedBefore = document.activeElement
      })
      on('pageShown', (request) => {
        const isNewPage = path !== request.path || request.navigation.focus
        if (path !== undefined && isNewPage && !request.isForPageLoad) {
          clearTimeout(timer)
          // In a task of its own: focusing forces a layout, which the render need not wait for.
          timer = setTimeout(enter, 0, request, focusedBefore)
        }
        path = request.path
      })
      onStop(() => {
        clearTimeout(timer)
        region.remove()
      })
    })
  }
}
