import { addHelpers } from '../app/helpers.js'
import type { Navigation, Plugin, RouteRequest } from '../index.js'
import { withoutHash } from '../url/split.js'
import { whileRunning } from './support/while-running.js'

declare module '../request/request.js' {
  interface RequestHelpers {
    /** Keeps this request from counting as a page view. It needs the `analytics` plugin. */
    noTrack(): void
  }
}

/** Whether a request only shows again, or refines in place, the page that was there. */
function isSameView({ navigation, path, fullPath }: RouteRequest, last: RouteRequest): boolean {
  return navigation.type === 'replace'
    ? path === last.path
    : withoutHash(fullPath) === withoutHash(last.fullPath) && navigation.type !== 'pop'
}

/** Calls `track` once for each page view, when the page is on screen. */
export function analytics(track: (request: RouteRequest) => unknown): Plugin {
  if (typeof track !== 'function') throw new TypeError('analytics() takes a function')
  return function () {
    // By `navigation`, which every route's view of one request shares.
    const untracked = new WeakSet<Navigation>()
    let last: RouteRequest | undefined

    function count(request: RouteRequest): void {
      const isNew = !last || !isSameView(request, last)
      last = request
      if (isNew && !untracked.has(request.navigation)) track(request)
    }

    addHelpers(this, {
      noTrack() {
        untracked.add(this.navigation)
      },
    })
    whileRunning(this, ({ on }) => {
      on('pageShown', count)
      const { request } = this.getSnapshot()
      if (request && !last) count(request)
    })
  }
}
