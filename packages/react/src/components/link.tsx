import type { Target } from '@miles-router/engine'
import { type BuildParams, claimEvent, followLink, trackLink } from '@miles-router/engine/bindings'
import type { ComponentProps, CSSProperties, ForwardedRef, MouseEvent, ReactNode } from 'react'
import { forwardRef, useMemo } from '../react.js'
import { useRouter } from '../context.js'
import { useStore } from '../hooks/internal.js'
import { PrefetchingAnchor, type PrefetchTrigger } from './prefetching-anchor.js'
import type {
  CheckedTarget,
  ParamsProp,
  TargetProps,
  TypedTarget,
  Unchecked,
} from '../props/target.js'

/** How a link stands to the page. */
export interface LinkStatus {
  /** Its path is the page's. */
  isCurrent: boolean
  /** Its path is the page's, or lies above it. */
  isActive: boolean
  /** Its page is on its way. */
  isPending: boolean
}

type ByStatus<Value> = Value | ((status: LinkStatus) => Value)

interface OwnProps
  extends TargetProps, Omit<ComponentProps<'a'>, 'href' | 'className' | 'style' | 'children'> {
  /** The classes, or a function that gives them. */
  className?: ByStatus<string | undefined>
  /** The style, or a function that gives it. */
  style?: ByStatus<CSSProperties | undefined>
  /** The content, or a function that gives it. */
  children?: ByStatus<ReactNode>
  /** Open the target's state route over the page, under its own address, if it has one. */
  layer?: boolean | undefined
  /** Count as current only if the page's query has the link's values too, as in a pagination. */
  matchQuery?: boolean | undefined
  /** When to load the target ahead of time. `true` is `'hover'`, which takes in focus and touch. */
  prefetch?: boolean | PrefetchTrigger | undefined
}

/** The props of `Link`: those of an anchor, with `to` in place of `href`. */
export type LinkProps<To extends TypedTarget = string> = OwnProps & {
  /** Where it leads. A leading slash means the app's root. */
  to: CheckedTarget<To> | Unchecked<To>
} & ParamsProp<NoInfer<To>>

function LinkWithRef(
  props: Omit<OwnProps, 'ref'> & { to: Target; params?: BuildParams; query?: object },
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
    layer,
    matchQuery,
    onClick,
    ...rest
  } = props
  const { binding } = useRouter('<Link>')
  const { read, subscribe } = useMemo(
    () => trackLink(binding, to, { params, query, layer, matchQuery }),
    [binding, to, params, query, layer, matchQuery],
  )
  const { href, fullPath, isCurrent, isActive, isPending } = useStore(binding, read, subscribe)
  const byStatus = <Value,>(prop: ByStatus<Value>): Value =>
    typeof prop === 'function'
      ? (prop as (status: LinkStatus) => Value)({ isCurrent, isActive, isPending })
      : prop
  const children = byStatus(rest.children)

  const anchor = {
    'aria-current': isCurrent ? ('page' as const) : undefined,
    'data-active': isActive ? '' : undefined,
    'data-pending': isPending ? '' : undefined,
    // A server knew the route that this link names, which the browser has yet to declare.
    suppressHydrationWarning: !href || undefined,
    ...rest,
    className: byStatus(rest.className),
    style: byStatus(rest.style),
    children,
    href,
    ref,
    onClick(event: MouseEvent<HTMLAnchorElement>): void {
      const { nativeEvent, currentTarget } = event
      claimEvent(nativeEvent)
      onClick?.(event)
      const options = { replace, push, force, state, scroll, focus, layer }
      // Following a name that no route has gives the error that says so.
      const target = typeof to === 'string' ? fullPath : (fullPath ?? to)
      if (target) followLink(binding, nativeEvent, currentTarget, target, options)
    },
  }
  if (prefetch === undefined) return <a {...anchor}>{children}</a>
  return <PrefetchingAnchor {...anchor} {...{ binding, fullPath, layer }} on={prefetch} />
}

/** A real anchor that is followed within the app, and knows whether it leads to the current page. */
export const Link = /* @__PURE__ */ forwardRef(LinkWithRef) as <
  const To extends TypedTarget = string,
>(
  props: LinkProps<To>,
) => ReactNode
