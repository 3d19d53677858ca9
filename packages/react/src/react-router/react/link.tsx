import { hasEnv } from '@miles-router/engine/bindings'
import {
  type AnchorHTMLAttributes,
  forwardRef,
  type HTMLAttributeAnchorTarget,
  type MouseEvent,
  useCallback,
  useContext,
} from 'react'
import { createPath, isAbsoluteUrl, stripBasename } from '../model/paths.js'
import type { NavigateOptions, Path, To } from '../model/types.js'
import { warn } from '../model/warn.js'
import {
  discoverByDefault,
  LinkStoreContext,
  type NavigationValue,
  useNavigationValue,
} from './contexts.js'
import { hrefOf, useGo, usePathFrom } from './hooks.js'

type ClickOptions = Omit<NavigateOptions, 'flushSync'> & {
  target?: HTMLAttributeAnchorTarget | undefined
}

/** Gives the click handler of a link. It replaces the entry if the link leads to the current URL. */
export function useLinkClickHandler<Link extends Element = HTMLAnchorElement>(
  to: To,
  options: ClickOptions = {},
): (event: MouseEvent<Link>) => void {
  const navigation = useNavigationValue('useLinkClickHandler()')
  return useClickHandler(navigation, to, usePathFrom(navigation, to, options.relative), options)
}

function useClickHandler(
  navigation: NavigationValue,
  to: To,
  path: Path,
  {
    target,
    replace,
    state,
    preventScrollReset,
    relative,
    viewTransition,
    defaultShouldRevalidate,
  }: ClickOptions,
): (event: MouseEvent<Element>) => void {
  const go = useGo(navigation)
  const linkStore = useContext(LinkStoreContext)!
  return useCallback(
    (event) => {
      const { button, metaKey, altKey, ctrlKey, shiftKey } = event
      if (
        button !== 0 ||
        metaKey ||
        altKey ||
        ctrlKey ||
        shiftKey ||
        (target && target !== '_self')
      )
        return
      event.preventDefault()
      const isHere = createPath(linkStore.read().location) === createPath(path)
      void go(
        to,
        {
          replace: replace ?? isHere,
          state,
          preventScrollReset,
          relative,
          viewTransition,
          defaultShouldRevalidate,
        },
        () => path,
      )
    },
    [
      go,
      to,
      path,
      linkStore,
      target,
      replace,
      state,
      preventScrollReset,
      relative,
      viewTransition,
      defaultShouldRevalidate,
    ],
  )
}

/** The props of `Link`. */
export interface LinkProps
  extends
    Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'>,
    Omit<NavigateOptions, 'flushSync'> {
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

/** An anchor that is followed within the app. */
export const Link = /* @__PURE__ */ forwardRef<HTMLAnchorElement, LinkProps>(
  function Link(props, ref) {
    const navigation = useNavigationValue('<Link>')
    const {
      to: given,
      onClick,
      reloadDocument,
      discover = discoverByDefault(navigation),
      prefetch: _,
      target,
      ...others
    } = props
    const {
      relative,
      replace,
      state,
      preventScrollReset,
      viewTransition,
      defaultShouldRevalidate,
      ...anchor
    } = others
    const options = {
      relative,
      replace,
      state,
      preventScrollReset,
      viewTransition,
      defaultShouldRevalidate,
    }
    // The URL parser skips spaces and control characters, as does this.
    const isScript = typeof given === 'string' && /^javascript:/i.test(given.replace(/[\0- ]/g, ''))
    const url = typeof given === 'string' && isAbsoluteUrl(given) ? given : undefined
    const own = url && ownTarget(url, navigation.basename)
    const isExternal = !!url && !own
    const to = url ? (own ?? '/') : given
    const path = usePathFrom(navigation, to, relative)
    const follow = useClickHandler(navigation, to, path, { ...options, target })

    function handleClick(event: MouseEvent<HTMLAnchorElement>): void {
      onClick?.(event)
      if (!event.defaultPrevented) follow(event)
    }
    return (
      <a
        {...anchor}
        href={isScript ? undefined : (url ?? hrefOf(navigation, path))}
        onClick={isExternal || reloadDocument || isScript ? onClick : handleClick}
        ref={ref}
        target={target}
        data-discover={!url && discover === 'render' ? 'true' : undefined}
      >
        {anchor.children}
      </a>
    )
  },
)
