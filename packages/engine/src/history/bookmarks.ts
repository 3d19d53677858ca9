// Ways back to an entry by its key, which only the Navigation API has.
import { writerOf } from './writer.js'

/** For how many milliseconds a move waits for a frame that may be moving too. */
const FRAME_PATIENCE = 500

/** Calls back after the next load of a frame, or when none has come in time. */
function afterFrameLoad({ document }: Window, then: () => void): void {
  const timer = setTimeout(finish, FRAME_PATIENCE)
  function finish(): void {
    clearTimeout(timer)
    document.removeEventListener('load', onLoad, true)
    setTimeout(then)
  }
  function onLoad({ target }: Event): void {
    if ('contentWindow' in target!) finish()
  }
  document.addEventListener('load', onLoad, true)
}

/** Gives a function that makes a way back to the current entry, where the browser has one. */
export function createBookmarks(window: Window): () => (() => boolean) | undefined {
  const { navigation, history } = window
  if (!navigation?.currentEntry) return () => undefined
  /** The entries that are not the window's own: those of other sites, and of frames. */
  const countOthers = (): number => history.length - navigation.entries().length
  const othersAtFirst = countOthers()

  function traverseTo(key: string): void {
    writerOf(window).catchUp()
    const { committed, finished } = navigation.traverseTo(key)
    // A move that another overtakes rejects both.
    void Promise.allSettled([committed, finished])
  }

  return () => {
    const key = navigation.currentEntry?.key
    if (!key) return undefined
    return () => {
      const isThere = navigation.entries().some((entry) => entry.key === key)
      if (!isThere || navigation.currentEntry?.key === key) return false
      // Firefox loses a move, or its own place, while a frame is still loading for the move before.
      const mayFrameMove = window.length > 0 && countOthers() > othersAtFirst
      if (mayFrameMove) afterFrameLoad(window, () => traverseTo(key))
      else traverseTo(key)
      return true
    }
  }
}
