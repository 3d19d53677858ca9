// A slow route with a `pendingElement` is shown before its data has come.
import type { Steps } from '../maybe-async.js'
import type { MatchRecord } from '../request/match.js'

/** Puts matches on screen, of which some are still loading. */
export type ShowPending = (matches: MatchRecord[]) => Steps<unknown>

const delayOf = ({ route, request }: MatchRecord): number =>
  route.pendingAfter?.(request) ?? Infinity

/** Calls `show` once a route has loaded for its `pendingAfter`, and again as its layouts become ready. */
export function* showWhileLoading(current: () => MatchRecord[], show: ShowPending): Steps<void> {
  const start = Date.now()
  let isDue = false
  for (;;) {
    const matches = current()
    const loading = matches.filter((match) => match.isLoading)
    const delay = Math.min(...loading.map(delayOf))
    if (delay === Infinity) return
    const next = Promise.race(loading.map(({ result }) => result!.loading as Promise<void>))
    // Only a route that is rendered can do without its data.
    const canShow = loading.every(({ route }) => route.isRendered)
    if (canShow && (isDue || !delay)) {
      yield* show(matches)
      yield next
    } else {
      yield new Promise<void>((resolve) => {
        const wake = (): void => {
          isDue = true
          resolve()
        }
        const timer = canShow ? setTimeout(wake, start + delay - Date.now()) : undefined
        void next.then(() => resolve(clearTimeout(timer)))
      })
    }
  }
}
