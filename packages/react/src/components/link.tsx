import type { NamedTarget, Target } from '@miles-router/engine'
import { type BuildParams, claimEvent, isAppClick, trackLink } from '@miles-router/engine/bindings'
import {
  type ComponentProps,
  type ForwardedRef,
  forwardRef,
  type MouseEvent,
  type ReactNode,
  useMemo,
} from 'react'
import { useRouter } from '../context.js'
import { useStore } from '../hooks/internal.js'
import { PrefetchingAnchor, type PrefetchTrigger } from './prefetching-anchor.js'
import type { CheckedTarget, ParamsProp, TargetProps } from '../props/target.js'

interface OwnProps extends TargetProps, Omit<ComponentProps<'a'>, 'href'> {
  /** When to load the target ahead of time. `true` is `'hover'`, which takes in focus and touch. */
  prefetch?: boolean | PrefetchTrigger | undefined
}

/** The props of `Link`: those of an anchor, with `to` in place of `href`. */
export type LinkProps<To extends string = string> = OwnProps & {
  /** Where it leads. A leading slash means the app's root. */
  to: CheckedTarget<To> | NamedTarget
} & ParamsProp<NoInfer<To>>

function LinkWithRef(
  props: Omit<OwnProps, 'ref'> & { to: Target; params?: BuildParams },
  ref: ForwardedRef<HTMLAnchorElement>,
): ReactNode {
  const {
    to,
    params,
    query,
    replace,
    push,
    force,
    state,
    scroll,
    focus,
    prefetch,
    onClick,
    ...rest
  } = props
  const { binding } = useRouter('<Link>')
  const { read, subscribe } = useMemo(
    () => trackLink(binding, to, { params, query }),
    [binding, to, params, query],
  )
  const { href, fullPath, isCurrent, isActive, isPending } = useStore(binding, read, subscribe)

  const anchor = {
    'aria-current': isCurrent ? ('page' as const) : undefined,
    'data-active': isActive ? '' : undefined,
    'data-pending': isPending ? '' : undefined,
    // A server knew the route that this link names, which the browser has yet to declare.
    suppressHydrationWarning: !href || undefined,
    ...rest,
    href,
    ref,
    onClick(event: MouseEvent<HTMLAnchorElement>): void {
      const { nativeEvent, currentTarget } = event
      claimEvent(nativeEvent)
      onClick?.(event)
      const options = { replace, push, force, state, scroll, focus }
      // Following a name that no route has gives the error that says so.
      const target = typeof to === 'string' ? fullPath : (fullPath ?? to)
      if (!target || !isAppClick(binding, nativeEvent, currentTarget, options)) return
      event.preventDefault()
      void binding.app.navigate(target, options)
    },
  }
  if (prefetch === undefined) return <a {...anchor}>{rest.children}</a>
  return <PrefetchingAnchor {...anchor} app={binding.app} fullPath={fullPath} on={prefetch} />
}

/** A real anchor that is followed within the app, and knows whether it leads to the current page. */
export const Link = /* @__PURE__ */ forwardRef(LinkWithRef) as <const To extends string>(
  props: LinkProps<To>,
) => ReactNode
