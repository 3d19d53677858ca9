import type { CSSProperties, ReactNode } from 'react'
import { forwardRef, useCallback, useContext, useSyncExternalStore } from '../../react.js'
import { matchPath } from '../model/match-path.js'
import { stripBasename } from '../model/paths.js'
import type { RelativeRoutingType, To } from '../model/types.js'
import { useNavigationValue, ViewTransitionContext, type ViewTransitionEnds } from './contexts.js'
import { useResolvedPath } from './hooks.js'
import { type LinkProps, useAnchor, useLinkContext } from './link.js'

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
    const context = useLinkContext('<NavLink>')
    const { navigation, linkStore } = context
    const [given, attributes, path] = useAnchor(context, link)
    const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase())
    const own = path && fold(navigation.navigator.encodeLocation?.(path).pathname ?? path.pathname)

    // As the classes that it stands for, which is also a value that React can compare.
    function read(): string {
      if (own === undefined) return ''
      const { location, next, transition } = linkStore.read()
      const below = own === '/' ? '//' : own.replace(/\/?$/, '/')
      const covers = (pathname: string): boolean =>
        pathname === own || (!end && pathname.startsWith(below))
      return (
        (covers(fold(location.pathname)) ? ' active' : '') +
        (next && covers(fold(next)) ? ' pending' : '') +
        (link.viewTransition && isAnEnd(transition, path!.pathname, navigation.basename)
          ? ' transitioning'
          : '')
      )
    }
    // A transition's ends are matched as by a pattern, so such a link hears of every change.
    const watched = link.viewTransition ? '' : (own ?? '')
    const subscribe = useCallback(
      (listener: () => void) => linkStore.subscribe(watched, listener),
      [linkStore, watched],
    )
    const classes = useSyncExternalStore(subscribe, read, read)
    const status = {
      isActive: classes.includes('active'),
      isPending: classes.includes('pending'),
      isTransitioning: classes.includes('transitioning'),
    }
    return (
      <a
        {...given}
        aria-current={status.isActive ? current : undefined}
        className={
          typeof className === 'function'
            ? className(status)
            : className
              ? className + classes
              : classes.trim()
        }
        ref={ref}
        style={typeof style === 'function' ? style(status) : style}
        {...attributes}
      >
        {typeof children === 'function' ? children(status) : children}
      </a>
    )
  },
)
