import type { Events } from '../events.js'
import type { RouteRequest } from '../request/request.js'
import type { Store, Work } from './store.js'

/**
 * Owns the gap between a commit and the screen. With no renderer there is none: the snapshot is all
 * that the engine can show. With one, a request stays pending until the renderer has caught up.
 */
export interface Display {
  /** Says that a renderer follows the snapshots, until the returned function is called. */
  connect(): () => void
  /** Work has changed what is to be shown. A new page takes the place of all that is unshown. */
  expect(work: Work, isNewPage?: boolean): void
  /** The renderer could not show the latest changes at once. */
  fallBehind(): void
  /** The renderer shows the latest snapshot, or never will. */
  catchUp(): void
  /** Fires `pageShown`, once for each page. `isLost` is for one only now known not to be found. */
  announce(page: RouteRequest, isLost?: () => boolean): void
}

export function createDisplay(store: Store, events: Events): Display {
  /** For each piece of work that is not on screen, what stands for it as pending once it has ended. */
  const unshown = new Map<Work, Work>()
  let announced: object | undefined
  let renderers = 0

  function forget(): void {
    unshown.forEach(store.removePending)
    unshown.clear()
  }

  const display: Display = {
    connect() {
      renderers++
      return () => --renderers || display.catchUp()
    },
    expect(work, isNewPage) {
      store.removePending(work)
      if (isNewPage) forget()
      if (!renderers) return
      const standIn = { ...work }
      unshown.set(work, standIn)
      // What has not had to wait is not made to flash as pending, unless the renderer falls behind.
      if (store.hasPublished(work)) store.addPending(standIn, work)
    },
    fallBehind() {
      unshown.forEach(store.addPending)
      store.publish()
    },
    catchUp() {
      forget()
      store.publish()
    },
    announce(page, isLost) {
      if (announced === page.navigation) return
      announced = page.navigation
      if (isLost?.()) events.trigger('routeNotFound', page)
      events.trigger('pageShown', page)
    },
  }
  return display
}
