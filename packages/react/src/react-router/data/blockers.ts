import type { RouteRequest, Transition } from '@miles-router/engine'
import { hasEnv } from '@miles-router/engine/bindings'
import { actionOf } from '../history/app-adapter.js'
import type { Blocker, BlockerFunction, Location, NavigationType } from '../model/types.js'
import { warn } from '../model/warn.js'
import type { RouterParts } from './parts.js'
import { IDLE_BLOCKER, IDLE_NAVIGATION } from './store.js'

/** Owns the blockers' functions, of which the last is asked. */
export interface Blockers {
  isOn(): boolean
  /** Adds a blocker, or gives it another function. */
  set(key: string, ask: BlockerFunction): Blocker
  delete(key: string): void
  /** Whether a navigation is held back. If so, `onChoice` hears whether the user stays. */
  holds(location: Location, action: NavigationType, onChoice: (stays: boolean) => void): boolean
  /** Resolves when a navigation is next held back. */
  whenBlocked(): Promise<void>
}

/** The router asks about its own navigations before they start, and the engine about all others. */
export function createBlockers(
  { app, adapter, controls, store }: RouterParts,
  isOwn: (request: RouteRequest) => boolean,
): Blockers {
  const functions = new Map<string, BlockerFunction>()
  const choices = new Map<string, (stays: boolean) => void>()
  let unblock: (() => void) | undefined
  let onBlocked: (() => void) | undefined

  const show = (key: string, blocker: Blocker): void =>
    store.update({ blockers: new Map(store.state.blockers).set(key, blocker) })

  const holds: Blockers['holds'] = (location, historyAction, onChoice) => {
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warn(functions.size > 1 && 'Several blockers are mounted, and only the last is asked.')
    const [key, shouldBlock] = [...functions].at(-1) ?? []
    const move = { currentLocation: store.state.location, nextLocation: location, historyAction }
    if (store.state.blockers.get(key!)?.state === 'proceeding' || !shouldBlock?.(move)) return false

    const choose = (stays: boolean, blocker: Blocker) => (): void => {
      const isOpen = choices.get(key!) === onChoice && choices.delete(key!)
      if (!isOpen) return
      show(key!, blocker)
      onChoice(stays)
    }
    choices.get(key!)?.(true)
    choices.set(key!, onChoice)
    show(key!, {
      state: 'blocked',
      location,
      proceed: choose(false, { ...IDLE_BLOCKER, state: 'proceeding', location } as Blocker),
      reset: choose(true, IDLE_BLOCKER),
    })
    onBlocked?.()
    return true
  }

  function ask({ to }: Transition): Promise<boolean> | false {
    if (to.navigation.type === 'unload' || to.method !== 'get' || isOwn(to)) return false
    let resolve: (stays: boolean) => void
    const choice = new Promise<boolean>((settle) => (resolve = settle))
    const isHeld = holds(adapter.locationOf(to), actionOf(to.navigation), (stays) => {
      // A navigation that has been overtaken cannot proceed any more.
      if (to.signal.aborted && !stays) store.update({ blockers: new Map() })
      resolve(stays)
    })
    // Any navigation that was under way has been overtaken.
    if (isHeld && store.state.navigation.location) store.update({ navigation: IDLE_NAVIGATION })
    return isHeld && choice
  }

  // A navigation that was let through may not have arrived, and the next is to be asked about again.
  controls.onIdle(() => {
    for (const [key, { state }] of store.state.blockers)
      if (state === 'proceeding') show(key, IDLE_BLOCKER)
  })

  return {
    holds,
    isOn: () => functions.size > 0,
    set(key, shouldBlock) {
      functions.set(key, shouldBlock)
      unblock ??= app.block(ask)
      return store.state.blockers.get(key) ?? IDLE_BLOCKER
    },
    delete(key) {
      choices.get(key)?.(true)
      for (const byKey of [functions, choices, store.state.blockers]) byKey.delete(key)
      if (functions.size) return
      unblock?.()
      unblock = undefined
    },
    // Only the newest navigation can be asked about, so only its caller is told.
    whenBlocked: () => new Promise((resolve) => (onBlocked = resolve)),
  }
}
