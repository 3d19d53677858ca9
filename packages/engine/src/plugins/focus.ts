import type { App, Plugin, RouteRequest } from '../index.js'
import { fragmentTarget } from './support/fragment.js'
import { whileOnPage } from './support/while-running.js'

/** A screen reader misses what a live region says in the moment when it is added. */
const ANNOUNCE_DELAY = 100

/** `RouterProvider` adds this plugin, and so may the app itself. */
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
    whileOnPage(this, ({ on, onStop }) => {
      const region = document.createElement('miles-announcer')
      // In a shadow root, the text stays out of searches of the page.
      const message = region.attachShadow({ mode: 'open' })
      region.setAttribute('aria-live', 'polite')
      region.style.cssText = 'position:fixed;clip-path:inset(50%)'
      let path = this.settings.generateRequestOnPageLoad ? this.getSnapshot().request?.path : ''
      let focusedBefore: Element | null
      let timer: number | undefined

      function enter({ hash, title }: RouteRequest, before: Element | null): void {
        const { activeElement, body } = document
        const main = document.querySelector<HTMLElement>('main,[role=main]')
        const heading = (main ?? body).querySelector('h1')
        // A page that has put the focus somewhere itself knows better.
        if (activeElement === before || activeElement === body) {
          moveFocus(fragmentTarget(hash) ?? heading ?? main ?? body)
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
        if (path !== undefined && path !== request.path && !request.isForPageLoad) {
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
