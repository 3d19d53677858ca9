import { hasEnv } from '@miles-router/engine/bindings'
import type { AnchorHTMLAttributes, HTMLAttributeAnchorTarget, MouseEvent } from 'react'
import { forwardRef, useCallback, useContext } from '../../react.js'
import { createPath, isAbsoluteUrl, stripBasename } from '../model/paths.js'
import type { Path, To } from '../model/types.js'
import { warn } from '../model/warn.js'
import {
  DataRouteIdContext,
  discoverByDefault,
  LinkStoreContext,
  type NavigationValue,
  useNavigationValue,
} from './contexts.js'
import { go, hrefOf, usePathFrom } from './hooks.js'
import type { LinkStore } from './link-store.js'
import { type OptionProps, splitOptions } from './navigate-options.js'

type ClickOptions = OptionProps & {
  target?: HTMLAttributeAnchorTarget | undefined
}

/** All that a link reads from contexts. On each navigation React looks at every such read. */
interface LinkContext {
  navigation: NavigationValue
  linkStore: LinkStore
  fromRouteId: string | undefined
}

export const useLinkContext = (user: string): LinkContext => ({
  navigation: useNavigationValue(user),
  linkStore: useContext(LinkStoreContext)!,
  fromRouteId: useContext(DataRouteIdContext),
})

/** Follows a plain click. It replaces the entry if the link leads to the current URL. */
function follow(
  event: MouseEvent<Element>,
  { navigation, linkStore, fromRouteId }: LinkContext,
  to: To,
  path: Path,
  { target, replace, ...options }: ClickOptions,
): void {
  const { button, metaKey, altKey, ctrlKey, shiftKey } = event
  if (button !== 0 || metaKey || altKey || ctrlKey || shiftKey || (target && target !== '_self'))
    return
  event.preventDefault()
  const { location, router } = linkStore.read()
  const all = { ...options, replace: replace ?? createPath(location) === createPath(path) }
  void go({ navigation, router, fromRouteId }, to, all, () => path)
}

/** Gives the click handler of a link. It replaces the entry if the link leads to the current URL. */
export function useLinkClickHandler<Link extends Element = HTMLAnchorElement>(
  to: To,
  options: ClickOptions = {},
): (event: MouseEvent<Link>) => void {
  const { navigation, linkStore, fromRouteId } = useLinkContext('useLinkClickHandler()')
  const [own, { target }] = splitOptions(options)
  const path = usePathFrom(navigation, to, own.relative)
  return useCallback(
    (event) => follow(event, { navigation, linkStore, fromRouteId }, to, path, { ...own, target }),
    // oxlint-disable-next-line react/exhaustive-deps -- Its values stand for `own`.
    [navigation, linkStore, fromRouteId, to, path, target, ...Object.values(own)],
  )
}

/** The props of `Link`. */
export interface LinkProps
  extends Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'>, OptionProps {
  to: To
  /** Leave the click to the browser. */
  reloadDocument?: boolean | undefined
  /** Of use only in framework mode, as it is in React Router. */
  discover?: 'render' | 'none' | undefined
  /** Of use only in framework mode, as it is in React Router. */
  prefetch?: 'intent' | 'render' | 'none' | 'viewport' | undefined
}

/** The target within the app that a whole URL stands for, if it does. */
function ownTarget(url: string, basename: string): string | undefined {
  try {
    const { origin, pathname, search, hash } = new URL(
      url,
      url.startsWith('/') ? location.href : undefined,
    )
    const own = origin === location.origin && stripBasename(pathname, basename)
    return own ? own + search + hash : undefined
  } catch {
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warn(typeof location === 'object' && `<Link to="${url}"> is no valid URL.`)
    return undefined
  }
}

type Attributes = AnchorHTMLAttributes<HTMLAnchorElement> & { 'data-discover'?: string | undefined }

/** The attributes that a link was given and those that it adds, and its path unless it has a whole URL. */
export function useAnchor(
  context: LinkContext,
  props: LinkProps,
): [given: Attributes, own: Attributes, path: Path | undefined] {
  const { navigation } = context
  const {
    to: given,
    onClick,
    reloadDocument,
    discover = discoverByDefault(navigation),
    prefetch: _,
    target,
    ...others
  } = props
  const [options, attributes] = splitOptions(others)
  // The URL parser skips spaces and control characters, as does this.
  const isScript = typeof given === 'string' && /^javascript:/i.test(given.replace(/[\0- ]/g, ''))
  const url = typeof given === 'string' && isAbsoluteUrl(given) ? given : undefined
  const inApp = url && ownTarget(url, navigation.basename)
  const isExternal = !!url && !inApp
  const to = url ? (inApp ?? '/') : given
  const path = usePathFrom(navigation, to, options.relative)

  function handleClick(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event)
    if (!event.defaultPrevented) follow(event, context, to, path, { ...options, target })
  }
  const own = {
    href: isScript ? undefined : (url ?? hrefOf(navigation, path)),
    onClick: isExternal || reloadDocument || isScript ? onClick : handleClick,
    target,
    'data-discover': !url && discover === 'render' ? 'true' : undefined,
  }
  return [attributes, own, url ? undefined : path]
}

/** An anchor that is followed within the app. */
export const Link = /* @__PURE__ */ forwardRef<HTMLAnchorElement, LinkProps>(
  function Link(props, ref) {
    const [given, own] = useAnchor(useLinkContext('<Link>'), props)
    return (
      <a {...given} {...own} ref={ref}>
        {given.children}
      </a>
    )
  },
)
