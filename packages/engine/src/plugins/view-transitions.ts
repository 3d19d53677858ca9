import type { Plugin, RouteRequest } from '../index.js'
import { whileOnPage, windowOf } from './support/while-running.js'

/** The options of `viewTransitions`. */
export interface ViewTransitionsOptions {
  /** The most milliseconds that the screen stays frozen for a slow page. The default is 500. */
  timeout?: number | undefined
}

/** A transition that has its picture of the old page, or is taking it, and waits for the new. */
interface Waiting {
  request: RouteRequest
  captured: Promise<void>
  release(): void
}

function directionOf({ navigation }: RouteRequest): string {
  if (navigation.type === 'replace') return 'replace'
  return navigation.delta < 0 ? 'back' : 'forward'
}

/**
 * Animates page changes with the View Transition API. While one runs, `<html>` has
 * `data-transition` set to `forward`, `back` or `replace`.
 */
export function viewTransitions({ timeout = 500 }: ViewTransitionsOptions = {}): Plugin {
  return function () {
    whileOnPage(this, ({ on, listen, onStop }) => {
      const window = windowOf(this)
      const { document } = window
      if (!document.startViewTransition) return
      const { dataset } = document.documentElement
      let current: ViewTransition | undefined
      let waiting: Waiting | undefined
      let lastPop: PopStateEvent | undefined

      /** A swipe back has an animation of the browser's own. */
      function isBrowserAnimating(): boolean {
        // The router may hear the event, and commit, before this plugin's listener has run.
        const { event } = window
        return !!(event?.type === 'popstate' ? (event as PopStateEvent) : lastPop)
          ?.hasUAVisualTransition
      }

      function begin(request: RouteRequest): Waiting {
        let release!: () => void
        const shown = new Promise<void>((resolve) => (release = resolve))
        const captured = new Promise<void>((resolve) => {
          const transition = (current = document.startViewTransition(() => {
            resolve()
            const timer = setTimeout(release, timeout)
            return shown.then(() => {
              clearTimeout(timer)
              if (waiting?.release === release) waiting = undefined
            })
          }))
          // A transition that is skipped rejects this, and the page changes all the same.
          transition.ready.catch(() => {})
          void transition.finished.then(() => current === transition && delete dataset.transition)
        })
        return { request, captured, release }
      }

      listen('popstate', (event) => (lastPop = event))
      on('beforeCommit', (request) => {
        const isSkipped =
          request.method !== 'get' ||
          request.isForPageLoad ||
          request.path === this.getSnapshot().request?.path ||
          (request.navigation.type === 'pop' && isBrowserAnimating()) ||
          matchMedia('(prefers-reduced-motion: reduce)').matches
        if (!waiting && isSkipped) return undefined
        // A request that overtakes another takes over its transition, so there is one animation.
        waiting ??= begin(request)
        if (request.method === 'get') waiting.request = request
        if (!isSkipped) dataset.transition = directionOf(request)
        return waiting.captured
      })
      on('pageShown', ({ navigation }) => {
        if (navigation === waiting?.request.navigation) waiting.release()
      })
      onStop(() => {
        waiting?.release()
        current?.skipTransition()
        delete dataset.transition
      })
    })
  }
}
