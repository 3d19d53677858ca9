import type { Entry } from '../history/entry.js'
import { createJournal, type Journal } from '../history/journal.js'
import type { RouteRequest } from '../request/request.js'
import type { Settings } from '../request/settings.js'
import type { Intent } from './intent.js'
import type { Outcome, Result } from './outcome.js'

/** Another router that is in charge of the address, and tells the app of each entry that it makes. */
export interface ExternalRouter {
  /** Is handed each new navigation, and ends it. */
  take(request: RouteRequest, intent: Intent): Result | Promise<Outcome>
  /** Throws, for a feature that needs the address to wait for it. */
  refuse(feature: string): never
}

/** Where the app stands in its history, which a Back or Forward may have left already. */
export interface Position {
  journal: Journal
  /** The entry whose page is shown. */
  shown?: Entry
  /** The user has taken the history away from that entry. Unless a navigation arrives, that is undone. */
  isAway?: boolean
  external?: ExternalRouter
  /** Makes an entry the one that is shown: by default, the one that the history is at. */
  arrive(entry?: Entry): void
  /** Undoes a Back or Forward that has not arrived. */
  undoMove(): void
}

export function createPosition({ history }: Settings): Position {
  const position: Position = {
    journal: createJournal(history),
    arrive(entry = position.journal.read()) {
      position.shown = entry
      position.isAway = false
    },
    undoMove() {
      if (position.isAway) void position.journal.travel(position.shown!)
      position.isAway = false
    },
  }
  return position
}
