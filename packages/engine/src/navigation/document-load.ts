import { windowOf } from '../history/window.js'
import type { Owned } from '../owned.js'
import type { Settings } from '../request/settings.js'
import { isFragmentOf } from '../url/split.js'
import type { Store, Work } from './store.js'

/** A download or a 204 fires no event, so a load is given up after this many milliseconds. */
const LOAD_TIMEOUT = 8000

/** Owns the time between asking for a new document and this one's going. */
export interface DocumentLoad {
  /** The load is one that no blocker is to be asked about. */
  readonly isForced: boolean
  /** Loads `href` as a new document. `work` is pending meanwhile. */
  leave(href: string, work: Work, options: { replace: boolean; force: boolean }): void
  /** Calls back now or, while a document is loading, if this one turns out to stay. */
  whenStaying(callback: () => unknown): void
  /** The document is staying after all. */
  release(): void
}

export function createDocumentLoad(settings: Settings, store: Store): DocumentLoad {
  let release: (() => void) | undefined
  const waiting: (() => unknown)[] = []

  function holdUntilReleased(window: Window, work: Work): void {
    const { navigation } = window
    // The run ends at once, and the load goes on.
    const load = { ...work }
    let check: ReturnType<typeof setTimeout> | undefined
    const timer = setTimeout(documentLoad.release, LOAD_TIMEOUT)
    // An error is the user's Stop, unless it only makes room for the navigation that follows it.
    const onError = (): void => void (check = setTimeout(documentLoad.release))
    const onNavigate = (): void => clearTimeout(check)
    const onShow = ({ persisted }: PageTransitionEvent): unknown =>
      persisted && documentLoad.release()
    const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
      window[method]('pageshow', onShow as EventListener)
      navigation?.[method]('navigateerror', onError)
      navigation?.[method]('navigate', onNavigate)
    }
    listen('addEventListener')
    store.addPending(load)
    release = () => {
      clearTimeout(timer)
      clearTimeout(check)
      listen('removeEventListener')
      store.removePending(load)
    }
  }

  const documentLoad: Owned<DocumentLoad> = {
    isForced: false,

    leave(href, work, { replace, force }) {
      if (settings.history.load) return settings.history.load(href, replace)
      const window = windowOf(settings.history)
      const { location } = window ?? globalThis
      const url = new URL(href, location.href).href
      // The browser only scrolls when a URL differs from its own by the fragment alone.
      const isSameDocument = isFragmentOf(url, location.href)
      release?.()
      documentLoad.isForced = force
      if (window) holdUntilReleased(window, work)
      // WebKit would let that scroll take the place of the reload.
      if (url !== location.href || !isSameDocument) location[replace ? 'replace' : 'assign'](url)
      if (isSameDocument) location.reload()
    },

    whenStaying(callback) {
      if (release) waiting.push(callback)
      else callback()
    },

    release() {
      if (!release) return
      release()
      release = undefined
      documentLoad.isForced = false
      store.publish()
      for (const callback of waiting.splice(0)) callback()
    },
  }
  return documentLoad
}
