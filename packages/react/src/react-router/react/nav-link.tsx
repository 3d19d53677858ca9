import {
  type CSSProperties,
  forwardRef,
  type ReactNode,
  useContext,
  useSyncExternalStore,
} from 'react'
import { matchPath } from '../model/match-path.js'
import { stripBasename } from '../model/paths.js'
import type { RelativeRoutingType, To } from '../model/types.js'
import {
  LinkStoreContext,
  useNavigationValue,
  ViewTransitionContext,
  type ViewTransitionEnds,
} from './contexts.js'
import { usePathFrom, useResolvedPath } from './hooks.js'
import { Link, type LinkProps } from './link.js'

function isAnEnd(ends: ViewTransitionEnds | undefined, path: string, basename: string): boolean {
  return !!ends?.some(({ pathname }) =>
    matchPath(path, stripBasename(pathname, basename) ?? pathname),
  )
}

/** Whether a view transition to or from a target is running. */
export function useViewTransitionState(
  to: To,
  options?: { relative?: RelativeRoutingType | undefined },
): boolean {
  const { basename } = useNavigationValue('useViewTransitionState()')
  return isAnEnd(useContext(ViewTransitionContext), useResolvedPath(to, options).pathname, basename)
}

/** How a link stands to the page. */
export interface NavLinkRenderProps {
  isActive: boolean
  isPending: boolean
  isTransitioning: boolean
}

type ByStatus<Value> = Value | ((status: NavLinkRenderProps) => Value)

/** The props of `NavLink`. */
export interface NavLinkProps extends Omit<LinkProps, 'className' | 'style' | 'children'> {
  className?: ByStatus<string | undefined>
  style?: ByStatus<CSSProperties | undefined>
  children?: ByStatus<ReactNode>
  caseSensitive?: boolean | undefined
  /** Be active only at the target itself, and not below it. */
  end?: boolean | undefined
}

/** A link that knows whether it is active. It renders only when that changes. */
export const NavLink = /* @__PURE__ */ forwardRef<HTMLAnchorElement, NavLinkProps>(
  function NavLink(props, ref) {
    const {
      'aria-current': current = 'page',
      caseSensitive,
      end,
      className,
      style,
      children,
      ...link
    } = props
    const navigation = useNavigationValue('<NavLink>')
    const { basename, navigator } = navigation
    const path = usePathFrom(navigation, link.to, link.relative)
    const linkStore = useContext(LinkStoreContext)!
    const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase())
    const own = fold(navigator.encodeLocation?.(path).pathname ?? path.pathname)
    const below = own === '/' ? '//' : own.replace(/\/?$/, '/')

    // As the classes that it stands for, which is also a value that React can compare.
    function read(): string {
      const { location, next, transition } = linkStore.read()
      const covers = (pathname: string): boolean =>
        pathname === own || (!end && pathname.startsWith(below))
      return (
        (covers(fold(location.pathname)) ? ' active' : '') +
        (next && covers(fold(next)) ? ' pending' : '') +
        (link.viewTransition && isAnEnd(transition, path.pathname, basename)
          ? ' transitioning'
          : '')
      )
    }
    const classes = useSyncExternalStore(linkStore.subscribe, read, read)
    const status = {
      isActive: classes.includes('active'),
      isPending: classes.includes('pending'),
      isTransitioning: classes.includes('transitioning'),
    }
    return (
      <Link
        {...link}
        aria-current={status.isActive ? current : undefined}
        className={
          typeof className === 'function'
            ? className(status)
            : `${className ?? ''}${classes}`.trimStart()
        }
        ref={ref}
        style={typeof style === 'function' ? style(status) : style}
      >
        {typeof children === 'function' ? children(status) : children}
      </Link>
    )
  },
)
