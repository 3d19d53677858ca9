import type { App, RouteRequest } from '@miles-router/engine'
import { useRouter } from '../context.js'
import { useStore } from './internal.js'

/** The provider's app. Name its type if it is one of Davis. */
export function useApp<Given extends object = App>(): Given {
  return useRouter('useApp()').app as Given
}

/** The app's `navigate`. It never changes. */
export function useNavigate(): App['navigate'] {
  return useRouter('useNavigate()').binding.core.app.navigate
}

/** The app's `trans`, which opens a state route. It never changes. */
export function useTrans(): App['trans'] {
  return useRouter('useTrans()').binding.core.app.trans
}

/** The newest request that is under way. */
export function usePending(): RouteRequest | undefined {
  const { binding } = useRouter('usePending()')
  return useStore(binding, ({ pending }) => pending)
}
