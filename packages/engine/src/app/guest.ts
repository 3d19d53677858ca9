// The seam for code that keeps the address itself, and has the app follow it as a guest.
import type { Entry } from '../history/entry.js'
import type { Intent } from '../navigation/intent.js'
import { navigate, visit } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import type { Keeper } from '../navigation/position.js'
import { isFallback } from '../request/route.js'
import type { Winner } from '../routing/routes.js'
import { engineOf } from './engine.js'
import type { App } from './types.js'

/** What the keeper of the address can have its guest do. */
export interface Guest {
  /** Hands the keeper every navigation that the app is asked for from now on. */
  keepAddress(keeper: Keeper): void
  /** Has the app count what `match` gives as its own route. */
  shareRoutes(match: (method: string, path: string) => Winner | undefined): void
  /** Routes an entry that the keeper has just made. */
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
  const engine = engineOf(app)
  const { position, stage, routes } = engine
  return {
    keepAddress: position.handTo,
    shareRoutes: (match) =>
      routes.include({
        find(method, path, found) {
          const winner = match(method, path)
          return winner ? [winner, [winner]] : found
        },
      }),
    show: (intent) => navigate(engine, intent).outcome,
    revisit: (entry) => visit(engine, 'pop', entry)?.outcome,
    abandon: () => stage.next?.makeStale(),
    currentEntry: () => position.journal.read(),
    shownEntry: () => position.shown,
    isUnrouted: stage.isUnrouted,
    hasBoundRoute: (method, path) =>
      routes.find(method, path)[1].some(({ route }) => route.group && !isFallback(route)),
  }
}
