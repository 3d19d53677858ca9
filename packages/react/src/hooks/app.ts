import type { App, RouteRequest } from '@miles-router/engine'
import { type PendingKind, pendingOf } from '@miles-router/engine/bindings'
import { useRouter } from '../context.js'
import { useStore } from './internal.js'

/** The provider's app. Name its type if it is one of Davis. */
export function useApp<Given extends object = App>(): Given {
  return useRouter('useApp()').app as Given
}

/** The app's `navigate`, whose guards and blockers see the state that was just set. It never changes. */
export function useNavigate(): App['navigate'] {
  return useRouter('useNavigate()').navigate
}

/** The app's `trans`, which opens a state route. It never changes. */
export function useTrans(): App['trans'] {
  return useRouter('useTrans()').binding.app.trans
}

/** The newest request that is under way or not yet on screen. Only `'refresh'` sees a background one. */
export function usePending(kind?: PendingKind): RouteRequest | undefined {
  const { binding } = useRouter('usePending()')
  return useStore(binding, (snapshot) => pendingOf(binding, snapshot, kind))
}
