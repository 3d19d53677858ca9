import type { RouteRequest } from '@miles-router/engine'
import {
  type BoundMatch,
  type BoundRoute,
  enclosing,
  hasEnv,
  isFallback,
  watchData,
} from '@miles-router/engine/bindings'
import * as React from 'react'
import {
  isValidElement,
  type ReactNode,
  useContext,
  useEffect,
  useInsertionEffect,
  useState,
} from 'react'
import { OutletContext, RouteContext, type RouteContextValue, useRouter } from '../context.js'
import { useEarlyEffect, useLatest } from '../hooks/effects.js'
import { KeepRoutesContext, type KeepRoutes } from '../routes/kept-context.js'
import { HiddenPageIsolation } from './hidden-dom.js'
import { OwnPage } from './own-page.js'
import { Outlet, type OutletProps } from './routes.js'

/** The props of `KeepAlive`. */
export interface KeepAliveProps extends OutletProps {
  /** How many pages that were left are kept. The default is 5. */
  max?: number | undefined
}

type ActivityType = (props: { mode: 'visible' | 'hidden'; children: ReactNode }) => ReactNode

// Not imported by name, as a bundler would then refuse an older React.
const activityOf = (): ActivityType | undefined =>
  ({ ...React } as { Activity?: ActivityType }).Activity

/** The routes that show a `KeepAlive`, or have been warned of. Filled in development only. */
const checkedRoutes = /* @__PURE__ */ new WeakSet<BoundRoute>()

/** A child of the route, as it was when it was last shown. */
interface Page {
  key: string
  /** Its key, and those of the routes between it and `KeepAlive`. */
  keys: string[]
  view: RouteContextValue
  match: BoundMatch
  /** Higher for a page that was shown more recently. */
  recency: number
  /** It is not to be kept once it is left. */
  isDropped?: boolean | undefined
  /** The request that it was left with, if it has just come back. */
  returnsFrom?: RouteRequest | undefined
}

/** Pages stay in the order of their first visit: moving an element would reset its iframes and scroll. */
interface Pages {
  view?: RouteContextValue | undefined
  all: Page[]
  current?: Page | undefined
}

/** A page is a route with its own params. What lies under a `/*` is a part of it, as is a query. */
function keyOf(route: BoundRoute, params: Record<string, unknown>): string {
  const names = route.pattern.keys.filter((name) => name !== '*' || isFallback(route))
  return JSON.stringify([route.id, ...names.map((name) => params[name])])
}

function hasOwnElement({ declared: { element, lazy } }: BoundRoute): boolean {
  return element === undefined ? !!lazy : !(isValidElement(element) && element.type === Outlet)
}

/** The matches below `parent`, down to the page. A route that only groups or guards others is no page. */
function matchesToPage(view: RouteContextValue, parent: BoundRoute): BoundMatch[] {
  const match = view.matches.find(({ route }) => route.parent === parent)
  if (!match) return []
  return hasOwnElement(match.route) ? [match] : [match, ...matchesToPage(view, match.route)]
}

function advance({ all, current: before }: Pages, view: RouteContextValue, max: number): Pages {
  const toPage = matchesToPage(view, view.match.route)
  // A `pendingElement` shows beside the kept pages, or it would take the place of the one it stands for.
  const matches = toPage.at(-1)?.isLoading ? [] : toPage
  const keys = matches.map(({ route, params }) => keyOf(route, params))
  const match = matches.at(-1)
  const key = keys.at(-1)
  const earlier = all.find((page) => page.key === key)
  const current: Page | undefined = match && {
    key: key!,
    keys,
    view,
    match,
    recency: Math.max(0, ...all.map(({ recency }) => recency)) + 1,
    isDropped: earlier?.isDropped,
    returnsFrom: earlier === before ? undefined : earlier?.match.request,
  }
  const kept = all
    .filter((page) => page !== earlier && !page.isDropped && page.match.error === undefined)
    .sort((a, b) => b.recency - a.recency)
    .slice(0, max)
  const staying = all.filter((page) => page === earlier || kept.includes(page))
  const pages = staying.map((page) => (page === earlier ? current! : page))
  return { view, current, all: earlier || !current ? pages : [...pages, current] }
}

/** Drops the pages that `isMeant` picks. The one on screen is only marked, and goes when it is left. */
function drop(pages: Pages, isMeant: (page: Page) => boolean): Pages {
  const before = pages.current
  const current = before && isMeant(before) ? { ...before, isDropped: true } : before
  const all = pages.all.flatMap((page) => {
    if (page === before) return current!
    return isMeant(page) ? [] : page
  })
  return { ...pages, all, current }
}

/**
 * Routes within a page that returns pass their guards and loaders only after it has rendered. What
 * they last showed stays mounted and hidden until then, so that it keeps its state.
 */
function KeptRoutes({
  isLoading,
  children,
}: {
  isLoading: boolean
  children: ReactNode
}): ReactNode {
  const { binding } = useRouter('<KeepAlive>')
  const [Activity] = useState(activityOf as () => ActivityType)
  const [loaded, setLoaded] = useState(isLoading ? null : children)
  if (!isLoading && loaded !== children) setLoaded(children)
  return (
    <>
      <HiddenPageIsolation shown={isLoading} window={binding.app.settings.history.window} />
      <Activity mode={isLoading ? 'hidden' : 'visible'}>{isLoading ? loaded : children}</Activity>
      {isLoading && children}
    </>
  )
}

const keepRoutes: KeepRoutes = (shown, isLoading) => (
  <KeptRoutes isLoading={isLoading}>{shown}</KeptRoutes>
)

function KeptPages({ max = 5, context }: KeepAliveProps): ReactNode {
  const [Activity] = useState(activityOf as () => ActivityType)
  const { binding } = useRouter('<KeepAlive>')
  const view = useContext(RouteContext)
  const [held, setPages] = useState<Pages>({ all: [] })
  const pages = !view || held.view === view ? held : advance(held, view, max)
  if (pages !== held) setPages(pages)
  const { all, current } = pages
  const latest = useLatest(all)

  // An insertion effect, because the other kinds stop while an outer KeepAlive hides this one.
  useInsertionEffect(() => {
    const stopClears = watchData(binding, 'clear', (url) => {
      const isMeant = ({ match }: Page): boolean =>
        url === undefined || match.request.fullPath.split('#')[0] === url
      setPages((now) => drop(now, isMeant))
    })
    const stopRefusals = watchData(binding, 'refuse', ({ route, params, isPrefetch }) => {
      const keys = (enclosing(route as BoundRoute) as BoundRoute[])
        .filter((other) => other.method === 'get')
        .map((other) => keyOf(other, params))
      if (
        !isPrefetch &&
        route?.method === 'get' &&
        latest.current.some((page) => page.keys.some((key) => keys.includes(key)))
      ) {
        setPages((now) => drop(now, () => true))
      }
    })
    return () => {
      stopClears()
      stopRefusals()
    }
  }, [binding, latest])

  const { returnsFrom, match } = current ?? {}
  useEarlyEffect(() => {
    if (returnsFrom) binding.app.trigger('pageKept', match!.request, returnsFrom)
  }, [binding, returnsFrom, match])

  useEarlyEffect(() => {
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      if (view) checkedRoutes.add(view.match.route)
      const route = match?.route
      if (!route?.before || checkedRoutes.has(route)) return
      if (!view?.matches.some((other) => other.route.parent === route)) return
      checkedRoutes.add(route)
      console.warn(
        'Miles: <KeepAlive> keeps a guarded layout as one page, so the routes within it lose their state. Use <KeepAlive> in place of the <Outlet> of that layout.',
      )
    }
  }, [binding, view, match])

  return (
    <OutletContext.Provider value={context}>
      <HiddenPageIsolation shown={current?.key} window={binding.app.settings.history.window} />
      {all.map((page) => (
        <Activity key={page.key} mode={page === current ? 'visible' : 'hidden'}>
          <OwnPage screen={page.view.screen} context={context}>
            <KeepRoutesContext.Provider value={keepRoutes}>
              {page.view.child}
            </KeepRoutesContext.Provider>
          </OwnPage>
        </Activity>
      ))}
      {!current && view?.child}
      {view?.layer}
    </OutletContext.Provider>
  )
}

/** An `Outlet` whose pages stay mounted, hidden, when they are left. It needs React 19.3 to keep them. */
export function KeepAlive(props: KeepAliveProps): ReactNode {
  // The `Activity` of 19.2 leaves a hidden page's portals and `<title>` in effect.
  const isFaulty = React.version.startsWith('19.2.')
  useEffect(() => {
    if (hasEnv && process.env.NODE_ENV !== 'production' && isFaulty) {
      console.warn(
        'Miles: <KeepAlive> needs React 19.3 to keep pages. Until you upgrade, it is an <Outlet>.',
      )
    }
  }, [isFaulty])
  return activityOf() && !isFaulty ? <KeptPages {...props} /> : <Outlet context={props.context} />
}
