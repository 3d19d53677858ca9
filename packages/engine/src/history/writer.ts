// Browsers allow a page only so many writes to its history: WebKit 100 in ten seconds, and others
// 200. Past that, Chromium drops them without a word and the others throw.
import { explain } from '../dev.js'
import { pathOf } from '../url/split.js'
import { keyIn } from './entry.js'

/** How many writes within `BURST_TIME` milliseconds go through at once. */
const BURST = 80
const BURST_TIME = 10_000
/** The milliseconds between replaces after that, which leaves some of the allowance for pushes. */
const CATCH_UP_DELAY = 800

/** An entry's whole URL and its state. */
export interface Written {
  href: string
  state: unknown
}

/** Writes to one window's history, within the browser's allowance. */
export interface Writer {
  /** The current entry, as it will be once a replace that is held back has been made. */
  read(): Written
  /** Throws if the browser refuses. */
  push(written: Written): void
  /** Holds the write back in a burst. Throws if the browser refuses to change the path. */
  replace(written: Written): void
  /** Makes the write that is held back, if any. */
  catchUp(): void
  /** Set during a move to a fragment that is put back at once, and that no app should hear. */
  isQuiet?: boolean
}

function createWriter(window: Window): Writer {
  const { history, location, document } = window
  /** By the entry that each is for, as the user may leave that before it is made, and come back. */
  const held = new Map<string, Written>()
  let times: number[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  const here = (): string => `${keyIn(history.state)} ${location.href}`

  function write(method: 'pushState' | 'replaceState', { href, state }: Written): void {
    const before: unknown = history.state
    history[method](state, '', href)
    // Each write that is made gives a new copy of the state.
    if (state && typeof state === 'object' && history.state === before) {
      throw new DOMException(explain('browser refused'), 'SecurityError')
    }
    times = [...times.slice(1 - BURST), performance.now()]
  }

  function catchUp(): void {
    const place = here()
    const written = held.get(place)
    try {
      if (written) write('replaceState', written)
      held.delete(place)
      stopWaiting?.()
    } catch {
      wait()
    }
  }

  /** The browser is about to go on from the address that it has. */
  function onLeave(event: Event): void {
    const isFragmentLink = (event.target as Element).closest?.('a[href*="#"]')
    if (event.type !== 'click' || isFragmentLink) catchUp()
  }

  let stopWaiting: (() => void) | undefined
  function wait(): void {
    const types = ['click', 'beforeunload', 'pagehide']
    timer ??= setTimeout(() => {
      timer = undefined
      catchUp()
    }, CATCH_UP_DELAY)
    for (const type of types) window.addEventListener(type, onLeave, true)
    stopWaiting = () => {
      clearTimeout(timer)
      timer = stopWaiting = undefined
      for (const type of types) window.removeEventListener(type, onLeave, true)
    }
  }

  return {
    catchUp,
    read() {
      const written = held.size ? held.get(here()) : undefined
      if (written) wait()
      // Not `location.href`, which leaves out the name and password that a write has to repeat.
      return written ?? { href: document.URL, state: history.state }
    },
    push(written) {
      if (held.size) catchUp()
      write('pushState', written)
    },
    replace(written) {
      const place = here()
      const isBurst = times.length === BURST && performance.now() - times[0]! < BURST_TIME
      // An entry with no key could not be told from another when its time has come.
      const canWait = !!keyIn(history.state)
      try {
        if (!canWait || !(isBurst || held.has(place))) return write('replaceState', written)
      } catch (error) {
        const isRefusal = (error as Error).name === 'SecurityError'
        if (!canWait || !isRefusal || pathOf(written.href) !== pathOf(document.URL)) throw error
      }
      held.set(place, { ...written, state: structuredClone(written.state) })
      wait()
    },
  }
}

// Registered, as the allowance is the window's, however many apps and bundles write to it.
const WRITER = Symbol.for('miles.writer.1')

export function writerOf(window: Window & { [WRITER]?: Writer }): Writer {
  return (window[WRITER] ??= createWriter(window))
}
