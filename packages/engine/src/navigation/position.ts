import type { Entry } from '../history/entry.js'
import { createJournal, type Journal } from '../history/journal.js'
import type { Owned } from '../owned.js'
import type { RouteRequest } from '../request/request.js'
import type { Settings } from '../request/settings.js'
import type { Intent } from './intent.js'
import type { Outcome, Verdict } from './outcome.js'

/** Other code that keeps the address, and tells the app of each entry that it has made. */
export interface Keeper {
  /** Is handed each new navigation, and ends it. */
  take(request: RouteRequest, intent: Intent): Verdict | Promise<Outcome>
  /** Throws, for a feature that needs the address to wait for it. */
  refuse(feature: string): never
}

/** Owns where the app stands in its history, which a Back or Forward may have left already. */
export interface Position {
  readonly journal: Journal
  /** The entry that the stage belongs to. */
  readonly shown: Entry | undefined
  readonly keeper: Keeper | undefined

  /** Makes an entry the one that is shown: by default, the one that the history is at. */
  arrive(entry?: Entry): void
  /** The user has taken the history away from the entry that is shown. */
  displace(): void
  /** Leaves the history where it is, whatever becomes of the navigation under way. */
  accept(): void
  /** Undoes a Back or Forward that has not arrived. */
  restore(): void
  /** Follows a change of the `history` setting. */
  reopen(): void
  handTo(keeper: Keeper): void
}

export function createPosition(settings: Settings): Position {
  let isDisplaced = false
  const position: Owned<Position> = {
    journal: createJournal(settings.history),
    shown: undefined,
    keeper: undefined,

    arrive(entry = position.journal.read()) {
      position.shown = entry
      isDisplaced = false
    },
    displace: () => void (isDisplaced = true),
    accept: () => void (isDisplaced = false),
    restore() {
      if (isDisplaced) void position.journal.travel(position.shown!)
      isDisplaced = false
    },
    reopen: () => void (position.journal = createJournal(settings.history)),
    handTo: (keeper) => void (position.keeper = keeper),
  }
  return position
}
