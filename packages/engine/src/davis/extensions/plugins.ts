import { page } from '../page.js'
import type { DavisApp } from '../types/app.js'
import type { DavisRequest } from '../types/request.js'

/** Keeps the document's title in step with the request's, and adds `req.setTitle`. */
export function title(this: DavisApp): void {
  this.helpers({ setTitle: (text: string) => void (document.title = text) })
  this.bind('runRoute', (request) => request.title && request.setTitle(request.title))
}

type Tracker = (request: DavisRequest) => void
const trackersOf = new WeakMap<DavisApp, Set<Tracker>>()
const untracked = new WeakSet<DavisRequest>()
/** The requests whose handlers have begun and have not completed. */
const running = new WeakSet<DavisRequest>()
let skipsNext = false

// There is one `req.track`, so an app that uses both services sends to both from it.
const trackingPlugin = (tracker: Tracker) =>
  function (this: DavisApp): void {
    const trackers = trackersOf.get(this) ?? new Set()
    if (!trackers.size) {
      this.bind('runRoute', (request) => running.add(request))
      this.bind('routeComplete', (request) => {
        const isSkipped = untracked.delete(request) || skipsNext
        skipsNext = false
        running.delete(request)
        if (!isSkipped && request.method === 'get') request.track()
      })
    }
    trackersOf.set(this, trackers.add(tracker))
    this.helpers({
      track() {
        for (const send of trackers) send(this)
      },
      noTrack() {
        untracked.add(this)
        // Anywhere but in the handler of a GET, the call is meant for the request that comes next.
        skipsNext ||= !running.has(this) || this.method !== 'get'
      },
    })
  }

export const googleAnalytics = trackingPlugin(({ path }) =>
  page._gaq?.push(['_trackPageview', path]),
)

export const mixpanel = trackingPlugin(() => page.mpq?.track_pageview())
