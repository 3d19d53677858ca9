import type { App, NavigateOptions, RouteRequest, Target } from '@miles-router/engine'
import {
  navigateWhenReady,
  type PendingKind,
  pendingOf,
  toFullApp,
  transFor,
} from '@miles-router/engine/bindings'
import { type Router, useRouter } from '../context.js'
import { flush } from './flush.js'
import { useStore } from './internal.js'

/** The provider's app. Name its type if it is one of Davis. */
export function useApp<Given extends object = App>(): Given {
  const { app, binding } = useRouter('useApp()')
  toFullApp(binding.app)
  return app as Given
}

function navigateOf(router: Router): App['navigate'] {
  return (router.navigate ??= (to: Target, options?: NavigateOptions) =>
    navigateWhenReady(router.binding, to, options, () => flush(router)))
}

/** The app's `navigate`, whose guards and blockers see the state that was just set. It never changes. */
export function useNavigate(): App['navigate'] {
  return navigateOf(useRouter('useNavigate()'))
}

/** The app's `trans`, which opens a state route. It never changes. */
export function useTrans(): App['trans'] {
  return transFor(useRouter('useTrans()').binding)
}

/** The newest request that is under way or not yet on screen. Only `'refresh'` sees a background one. */
export function usePending(kind?: PendingKind): RouteRequest | undefined {
  const { binding } = useRouter('usePending()')
  return useStore(binding, (snapshot) => pendingOf(binding, snapshot, kind))
}
