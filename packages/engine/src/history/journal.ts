import { isRecord } from '../url/fields.js'
import { withoutHash } from '../url/split.js'
import { createKey, type Entry, readEntry } from './entry.js'
import type { RouterHistory } from './history.js'

/** A move that has not arrived after this many milliseconds is taken to have gone nowhere. */
const MOVE_TIMEOUT = 1000
/** How long a move of ours may trail one that the user made at the same time. */
const STRAY_MOVE_DELAY = 100

/** Numbers a history's entries, so that a Back or Forward can be measured and undone. */
export interface Journal {
  /** The entry that the history is at. */
  read(): Entry
  write(method: 'push' | 'replace', entry: Omit<Entry, 'v' | 'index' | 'line'>): Entry
  /** Moves to an entry without telling the listener. If it cannot, it rewrites the current one. */
  travel(to: Entry): Promise<void> | undefined
  /** Set while `travel` is under way. */
  travelling?: Promise<void> | undefined
  /** Moves as the user would. Resolves when the move has arrived. */
  go(delta: number): Promise<void>
  listen(onMove: (entry: Entry) => void): () => void
}

export function createJournal(history: RouterHistory): Journal {
  let current: Entry | undefined
  let length: number | undefined
  /** Told of the next moves, one each. */
  const waiting = new Set<(hasArrived: boolean) => void>()

  function save(method: 'push' | 'replace', entry: Entry): Entry {
    const { url, ...miles } = entry
    const others = method === 'replace' && history.state()
    history[method](url, { ...(isRecord(others) && others), miles })
    length = history.length?.()
    return (current = entry)
  }

  function trySave(entry: Entry): void {
    try {
      save('replace', entry)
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
    if (state == null || (isRecord(state) && !state.miles)) trySave(entry)
    return entry
  }

  function read(hasMoved = false): Entry {
    const url = history.url()
    const state = history.state()
    current = readEntry(state, url) ?? adopt(url, state, hasMoved)
    length = history.length?.()
    return current
  }

  /** Calls back when the next move arrives, or when none has in time. */
  function expectMove(delta: number, timeout: number, then: (hasArrived: boolean) => void): void {
    const settle = (hasArrived: boolean): void => {
      clearTimeout(timer)
      if (waiting.delete(settle)) then(hasArrived)
    }
    const timer = setTimeout(settle, timeout, false)
    waiting.add(settle)
    if (delta && history.go(delta) === false) settle(false)
  }

  const journal: Journal = {
    read: () => read(),

    write(method, entry) {
      const { index, line } = read()
      return save(method, { ...entry, v: 1, line, index: index + +(method === 'push') })
    },

    travel(to) {
      if (journal.travelling) return journal.travelling.then(() => journal.travel(to))
      let arrive!: () => void
      journal.travelling = new Promise((resolve) => (arrive = resolve))
      const distance = (): number => (current!.line === to.line ? to.index - current!.index : 0)
      const step = (canMove: boolean): void => {
        if (canMove && distance()) {
          return expectMove(distance(), MOVE_TIMEOUT, (hasArrived) =>
            hasArrived && distance()
              ? expectMove(0, STRAY_MOVE_DELAY, () => step(true))
              : step(false),
          )
        }
        const { url, index, line } = current!
        if (url !== to.url) trySave({ ...to, index, line })
        journal.travelling = undefined
        arrive()
      }
      // Moves that were asked for earlier are overtaken by this one.
      for (const settle of waiting) settle(false)
      step(true)
      return journal.travelling
    },

    go: (delta) => new Promise((resolve) => expectMove(delta, MOVE_TIMEOUT, () => resolve())),

    listen: (onMove) =>
      history.listen(() => {
        const entry = read(true)
        const isOurs = journal.travelling
        const [settle] = waiting
        settle?.(true)
        if (!isOurs) onMove(entry)
      }),
  }
  return journal
}
