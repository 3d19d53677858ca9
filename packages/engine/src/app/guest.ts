// The seam for code that keeps the address itself, and has the app follow it as a guest.
import type { Entry } from '../history/entry.js'
import type { Intent } from '../navigation/intent.js'
import { navigate, visit } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import { isUnrouted } from '../navigation/pages.js'
import type { ExternalRouter } from '../navigation/position.js'
import { isFallback } from '../request/route.js'
import type { Winner } from '../routing/routes.js'
import { coreOf } from './bare-app.js'
import type { App } from './types.js'

/** What the router that is in charge of the address can have its guest do. */
export interface Guest {
  /** Hands that router every navigation that the app is asked for from now on. */
  keepAddress(router: ExternalRouter): void
  /** Has the app count what `match` gives as its own route. */
  shareRoutes(match: (method: string, path: string) => Winner | undefined): void
  /** Routes an entry that that router has just made. */
  show(intent: Intent & { entry: Entry }): Promise<Outcome>
  /** Routes an entry that the user has gone back or forward to. */
  revisit(entry: Entry): Promise<Outcome> | undefined
  /** Drops the navigation that is under way. */
  abandon(): void
  /** The entry that the history is at. */
  currentEntry(): Entry
  /** The entry whose page the app shows. */
  shownEntry(): Entry | undefined
  /** Whether the app has routed nothing since it was started. */
  isUnrouted(): boolean
  /** Whether a route that a binding declared matches, other than a fallback. */
  hasBoundRoute(method: string, path: string): boolean
}

export function guestOf(app: App): Guest {
  const core = coreOf(app)
  return {
    keepAddress: (router) => void (core.position.external = router),
    shareRoutes: (match) =>
      void core.routes.sources.push({
        find(method, path, found) {
          const winner = match(method, path)
          return winner ? [winner, [winner]] : found
        },
      }),
    show: (intent) => navigate(core, intent).outcome,
    revisit: (entry) => visit(core, 'pop', entry)?.outcome,
    abandon: () => core.pages.next?.abort(),
    currentEntry: () => core.position.journal.read(),
    shownEntry: () => core.position.shown,
    isUnrouted: () => isUnrouted(core.pages),
    hasBoundRoute: (method, path) =>
      core.routes.find(method, path)[1].some(({ route }) => route.isRendered && !isFallback(route)),
  }
}
