import type { NavigateOptions, Target } from '@miles-router/engine'
import { redirectShown } from '@miles-router/engine/bindings'
import { useContext, useMemo, useRef } from '../react.js'
import { RouteContext, useRouter } from '../context.js'
import { useRouterEffect } from '../hooks/internal.js'
import type {
  CheckedTarget,
  ParamsProp,
  TargetProps,
  TypedTarget,
  Unchecked,
} from '../props/target.js'

/** The props of `Redirect`. */
export type RedirectProps<To extends TypedTarget = string> = TargetProps & {
  /** Where to go. A leading slash means the app's root. */
  to: CheckedTarget<To> | Unchecked<To>
} & ParamsProp<NoInfer<To>>

/** Replaces the location when it is rendered. */
export function Redirect<const To extends TypedTarget = string>(props: RedirectProps<To>): null {
  const { to, ...options } = props as NavigateOptions & { to: Target }
  const { binding, server } = useRouter('<Redirect>')
  const request = useContext(RouteContext)?.match.request
  const follow = (): void => redirectShown(binding, request, to, options)
  server?.redirect(follow)

  // Inline params make a new object on every render, so the target is compared as text.
  const target = JSON.stringify([to, options.params, options.query])
  // The page-load request and its stand-in are one visit.
  const navigation = !request?.isForPageLoad && request?.navigation
  const visit = useMemo(() => [target, navigation], [target, navigation])
  const followedRef = useRef<object>(undefined)
  useRouterEffect(binding, () => {
    if (followedRef.current === visit) return
    followedRef.current = visit
    follow()
  }, [visit])
  return null
}
