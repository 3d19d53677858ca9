import type { Transition } from '@miles-router/engine'
import type { Blocker, BlockerFunction } from '../model/types.js'
import { warn } from '../model/warn.js'
import { actionOf } from '../session/session.js'
import type { Site } from './site.js'
import { IDLE_BLOCKER, IDLE_NAVIGATION } from './store.js'

/** Owns the blockers' functions. The last of them is asked, as one blocker of the engine. */
export interface Blockers {
  isOn(): boolean
  /** Adds a blocker, or gives it another function. */
  set(key: string, ask: BlockerFunction): Blocker
  delete(key: string): void
  /** Resolves when a navigation is next held back. */
  whenBlocked(): Promise<void>
}

export function createBlockers({ session, store }: Site): Blockers {
  const functions = new Map<string, BlockerFunction>()
  const answers = new Map<string, (stays: boolean) => void>()
  let unblock: (() => void) | undefined
  let onBlocked: (() => void) | undefined

  const withBlocker = (key: string, blocker: Blocker): { blockers: Map<string, Blocker> } => ({
    blockers: new Map(store.state.blockers).set(key, blocker),
  })

  function ask({ to }: Transition): Promise<boolean> | false {
    if (to.navigation.type === 'unload' || to.method !== 'get') return false
    warn(() => functions.size > 1 && 'Several blockers are mounted, and only the last is asked.')
    const [key, shouldBlock] = [...functions].at(-1)!
    const location = session.locationOf(to)
    const move = {
      currentLocation: store.state.location,
      nextLocation: location,
      historyAction: actionOf(to.navigation),
    }
    if (store.state.blockers.get(key)?.state === 'proceeding' || !shouldBlock(move)) return false

    return new Promise((resolve) => {
      const answer = (stays: boolean, blocker: Blocker) => (): void => {
        store.update(withBlocker(key, to.signal.aborted ? IDLE_BLOCKER : blocker))
        resolve(stays)
      }
      const proceed = answer(false, {
        state: 'proceeding',
        location,
        proceed: undefined,
        reset: undefined,
      })
      const blocker: Blocker = {
        state: 'blocked',
        location,
        proceed,
        reset: answer(true, IDLE_BLOCKER),
      }
      answers.set(key, resolve)
      // Any navigation that was under way has been overtaken.
      store.update({ ...withBlocker(key, blocker), navigation: IDLE_NAVIGATION })
      onBlocked?.()
    })
  }

  return {
    isOn: () => functions.size > 0,
    set(key, shouldBlock) {
      functions.set(key, shouldBlock)
      unblock ??= session.app.block(ask)
      return store.state.blockers.get(key) ?? IDLE_BLOCKER
    },
    delete(key) {
      answers.get(key)?.(true)
      for (const byKey of [functions, answers, store.state.blockers]) byKey.delete(key)
      if (functions.size) return
      unblock?.()
      unblock = undefined
    },
    // Only the newest navigation can be asked about, so only its caller is told.
    whenBlocked: () => new Promise((resolve) => (onBlocked = resolve)),
  }
}
