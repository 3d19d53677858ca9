import type { RouteRequest } from '@miles-router/engine'
import {
  type BoundMatch,
  type BoundRoute,
  enclosing,
  isFallback,
  watchData,
} from '@miles-router/engine/bindings'
import * as React from 'react'
import { type ReactNode, useContext, useInsertionEffect, useState } from 'react'
import { OutletContext, RouteContext, type RouteView, useRouter } from '../context.js'
import { useEarlyEffect, useLatest } from '../hooks/effects.js'
import { OwnPage } from './own-page.js'
import { Outlet, type OutletProps } from './routes.js'

/** The props of `KeepAlive`. */
export interface KeepAliveProps extends OutletProps {
  /** How many pages that were left are kept. The default is 5. */
  max?: number | undefined
}

type Activity = (props: { mode: 'visible' | 'hidden'; children: ReactNode }) => ReactNode

/** A child of the route, as it was when it was last shown. */
interface Page {
  key: string
  view: RouteView
  match: BoundMatch
  /** Counts up with each showing. */
  turn: number
  /** It is not to be kept once it is left. */
  isDropped?: boolean | undefined
  /** The request that it was left with, if it has just come back. */
  returnsFrom?: RouteRequest | undefined
}

/** In the order in which they came, as moving an element would reset its frames and its scrolling. */
interface Pages {
  view?: RouteView | undefined
  all: Page[]
  current?: Page | undefined
}

/** A page is a route with its own params. What lies under a `/*` is a part of it, as is a query. */
function keyOf(route: BoundRoute, params: Record<string, unknown>): string {
  const names = route.pattern.keys.filter((name) => name !== '*' || isFallback(route))
  return JSON.stringify([route.id, ...names.map((name) => params[name])])
}

function advance({ all, current: before }: Pages, view: RouteView, max: number): Pages {
  const match = view.matches.find(({ route }) => route.parent === view.match.route)
  const key = match && keyOf(match.route, match.params)
  const earlier = all.find((page) => page.key === key)
  const current: Page | undefined = match && {
    key: key!,
    view,
    match,
    turn: Math.max(0, ...all.map(({ turn }) => turn)) + 1,
    isDropped: earlier?.isDropped,
    returnsFrom: earlier === before ? undefined : earlier?.match.request,
  }
  const kept = all
    .filter((page) => page !== earlier && !page.isDropped && page.match.error === undefined)
    .sort((a, b) => b.turn - a.turn)
    .slice(0, max)
  const staying = all.filter((page) => page === earlier || kept.includes(page))
  const pages = staying.map((page) => (page === earlier ? current! : page))
  return { view, current, all: earlier || !current ? pages : [...pages, current] }
}

/** The page on screen stays, and goes when it is left. */
function drop(pages: Pages, isMeant: (page: Page) => boolean): Pages {
  const before = pages.current
  const current = before && isMeant(before) ? { ...before, isDropped: true } : before
  const all = pages.all.flatMap((page) => {
    if (page === before) return current!
    return isMeant(page) ? [] : page
  })
  return { ...pages, all, current }
}

function Keeper({
  max = 5,
  context,
  Activity,
}: KeepAliveProps & { Activity: Activity }): ReactNode {
  const { binding } = useRouter('<KeepAlive>')
  const view = useContext(RouteContext)
  const [held, setPages] = useState<Pages>({ all: [] })
  const pages = !view || held.view === view ? held : advance(held, view, max)
  if (pages !== held) setPages(pages)
  const { all, current } = pages
  const latest = useLatest(all)

  // Not a passive effect: that stops while this is itself within a page that is kept.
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
        latest.current.some(({ key }) => keys.includes(key))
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

  return (
    <OutletContext.Provider value={context}>
      {all.map((page) => (
        <Activity key={page.key} mode={page === current ? 'visible' : 'hidden'}>
          <OwnPage screen={page.view.screen} context={context}>
            {page.view.child}
          </OwnPage>
        </Activity>
      ))}
      {!current && view?.child}
      {view?.layer}
    </OutletContext.Provider>
  )
}

/** An `Outlet` whose pages stay mounted, hidden, when they are left. It needs React 19.2 to keep them. */
export function KeepAlive(props: KeepAliveProps): ReactNode {
  // Not imported by name, as a bundler would then refuse an older React.
  const { Activity } = { ...React } as { Activity?: Activity }
  return Activity ? <Keeper {...props} Activity={Activity} /> : <Outlet context={props.context} />
}
