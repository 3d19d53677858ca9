import { explain } from '../dev.js'
import { isRecord } from '../url/fields.js'
import { withoutHash } from '../url/split.js'
import { createKey, type Entry, keyIn, readEntry } from './entry.js'
import type { RouterHistory } from './history.js'
import { announceWrite, hearWrites, type Redirects } from './neighbours.js'

/** A move that has not arrived after this many milliseconds is taken to have gone nowhere. */
const MOVE_TIMEOUT = 1000
/** How long a move of ours may trail one that the user made at the same time. */
const STRAY_MOVE_DELAY = 100

/** How many entries of frames a move may pass over, where it cannot go to an entry by its key. */
const MOST_FRAME_ENTRIES = 3

/** Numbers a history's entries, so that a Back or Forward can be measured and undone. */
export interface Journal {
  /** The entry that the history is at. */
  read(): Entry
  /** Throws, with nothing changed, if the history refuses the write or drops it. */
  write(
    method: 'push' | 'replace',
    entry: Omit<Entry, 'v' | 'index' | 'line'>,
    redirects: Redirects,
  ): Entry
  /** Whether `travel` can get from the current entry to this one, and lose none. */
  canReach(entry: Entry): boolean
  /** Moves to an entry without telling the listener. If it cannot, it rewrites the current one. */
  travel(to: Entry): Promise<void> | undefined
  /** Set while `travel` is under way. */
  travelling?: Promise<void> | undefined
  /** Starts a move, and calls back when the next one arrives, or when none has in time. */
  expectMove(move: () => unknown, then: (end: MoveEnd) => void): void
  /** Hears the user's moves, and the writes of the other apps on the window. */
  listen(
    onMove: (entry: Entry) => void,
    onWrite: (entry: Entry, redirects: Redirects) => void,
  ): () => void
}

type MoveEnd = 'arrived' | 'late' | 'dropped'

export function createJournal(history: RouterHistory): Journal {
  let current: Entry | undefined
  let length: number | undefined
  /** Told of the next moves, one each. */
  const waiting = new Set<(end: MoveEnd) => void>()

  /** Ways back to entries that were current, for as long as something holds on to them. */
  const bookmarks = new WeakMap<Entry, (() => boolean) | undefined>()

  function arriveAt(entry: Entry): Entry {
    length = history.length?.()
    bookmarks.set(entry, history.bookmark?.())
    return (current = entry)
  }

  function save(method: 'push' | 'replace', entry: Entry, keepsUrl?: boolean): Entry {
    const { url, ...miles } = entry
    const before = history.state()
    const state = { ...(method === 'replace' && isRecord(before) && before), miles }
    if (keepsUrl && history.setState) history.setState(state)
    else history[method](url, state)
    if (keyIn(before) && keyIn(before) !== entry.key && keyIn(before) === keyIn(history.state())) {
      throw new Error(explain('history refused', url))
    }
    return arriveAt(entry)
  }

  function trySave(entry: Entry, keepsUrl?: boolean): void {
    try {
      save('replace', entry, keepsUrl)
    } catch {
      // The browser is refusing writes for now. The entry still works, but has no position.
    }
  }

  /** Gives a position to an entry that other code, or the user, made. */
  function adopt(url: string, state: unknown, hasMoved: boolean): Entry {
    const key = createKey()
    let entry: Entry = { v: 1, url, key, index: 0, line: key, page: key }
    if (current) {
      const isNext = history.length?.() === length! + 1
      const isSamePage = withoutHash(url) === withoutHash(current.url)
      // A fragment whose place is not known shares its page's, which keeps the order true.
      if (isNext || isSamePage)
        entry = { ...entry, line: current.line, index: current.index + +isNext }
      if (isSamePage) entry.page = current.page
      if (!isNext && !hasMoved) entry = { ...current, url }
    }
    if (state == null || (isRecord(state) && !state.miles)) trySave(entry, true)
    return entry
  }

  function read(hasMoved = false): Entry {
    const url = history.url()
    const state = history.state()
    return arriveAt(readEntry(state, url) ?? adopt(url, state, hasMoved))
  }

  function expectMove(
    move: () => unknown,
    then: (end: MoveEnd) => void,
    timeout = MOVE_TIMEOUT,
  ): void {
    const settle = (end: MoveEnd): void => {
      clearTimeout(timer)
      if (waiting.delete(settle)) then(end)
    }
    const timer = setTimeout(settle, timeout, 'late')
    waiting.add(settle)
    if (move() === false) settle('dropped')
  }

  /** Gets to an entry by its bookmark, or else by counting. Calls back wherever that has ended. */
  function approach(to: Entry, done: () => void, triesLeft = MOST_FRAME_ENTRIES): void {
    const distance = (): number => (current!.line === to.line ? to.index - current!.index : 0)
    // A browser that has lost a move to a key ignores the next one to it.
    const isByKey = triesLeft === MOST_FRAME_ENTRIES || !distance()
    const move = (): unknown =>
      current!.key !== to.key &&
      ((isByKey && bookmarks.get(to)?.()) || (distance() !== 0 && history.go(distance())))
    const again = (): void => approach(to, done, triesLeft - 1)
    expectMove(move, (end) => {
      if (current!.key === to.key) done()
      else if (end === 'arrived' && distance())
        expectMove(
          () => {},
          () => approach(to, done, triesLeft),
          STRAY_MOVE_DELAY,
        )
      // A step within a frame is one that this window hears nothing of.
      else if (end === 'late' && history.window?.length && triesLeft) again()
      else done()
    })
  }

  const journal: Journal = {
    read: () => read(),

    write(method, entry, redirects) {
      const { index, line } = read()
      const v = entry.layer?.over ? 2 : 1
      const saved = save(method, { ...entry, v, line, index: index + +(method === 'push') })
      announceWrite(history, journal, redirects)
      return saved
    },

    canReach: (to) =>
      current!.line === to.line ? current!.index !== to.index : !!bookmarks.get(to),

    travel(to) {
      if (journal.travelling) return journal.travelling.then(() => journal.travel(to))
      let arrive!: () => void
      journal.travelling = new Promise((resolve) => (arrive = resolve))
      // Moves that were asked for earlier are overtaken by this one.
      for (const settle of waiting) settle('dropped')
      approach(to, () => {
        const { url, index, line } = current!
        if (url !== to.url) trySave({ ...to, index, line })
        journal.travelling = undefined
        arrive()
      })
      return journal.travelling
    },

    expectMove,

    listen(onMove, onWrite) {
      const stopMoves = history.listen(() => {
        const entry = read(true)
        const isOurs = journal.travelling
        const [settle] = waiting
        settle?.('arrived')
        if (!isOurs) onMove(entry)
      })
      const stopWrites = hearWrites(history, journal, (redirects) => onWrite(read(true), redirects))
      return () => {
        stopMoves()
        stopWrites()
      }
    },
  }
  return journal
}
