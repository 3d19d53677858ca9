import { explain } from '@miles-router/engine/bindings'
import { compilePattern, decodePathname, type PathMatch } from './match-path.js'
import { join, partsOf, stripBasename, withoutEndSlashes } from './paths.js'
import type { Location, RouteMatch, RouteObject } from './types.js'

/** A route in one spelling of its optional segments. */
interface Step {
  route: RouteObject
  /** Its own part of the path. */
  path: string
  /** Its matchers, as a layout and as the last route. Each is made when it is first needed. */
  matchers: ((pathname: string) => PathMatch | null)[]
}

/** One way down the tree to a route that can match. */
interface Branch {
  steps: Step[]
  score: number
  /** The segments that are plain text, by their depth. They rule most branches out at once. */
  texts: (string | undefined)[]
}

/** Every spelling of a path, with the earlier optional segments kept the longest. */
function spellingsOf(path: string): string[] {
  if (!path.includes('?')) return [path]
  return path
    .replace(/\/$/, '')
    .split('/')
    .reduce<string[][]>(
      (spellings, segment) =>
        spellings.flatMap((start) =>
          segment.endsWith('?') ? [[...start, segment.slice(0, -1)], start] : [[...start, segment]],
        ),
      [[]],
    )
    .map((segments) => segments.join('/') || (path.startsWith('/') ? '/' : ''))
}

/** Text counts for most, then a param with text after it, a plain param, and a splat. */
function scoreOf(segments: string[], isIndex: boolean | undefined): number {
  const worth = (segment: string): number => {
    if (segment === '*') return 1
    if (!segment) return 2
    if (/^:[\w-]+$/.test(segment)) return 4
    return /^:[\w-]/.test(segment) ? 4.5 : 11
  }
  const start = (isIndex ? 2 : 0) - (segments.includes('*') ? 2 : 0)
  return segments.reduce((sum, segment) => sum + worth(segment), start)
}

function branchesOf(
  routes: RouteObject[],
  outer: Step[],
  prefix: string,
  isVaried?: boolean,
): Branch[] {
  return routes.flatMap((route) => {
    const spellings = spellingsOf(route.path ?? '')
    const hasOthers = isVaried || spellings.length > 1
    return spellings.flatMap((spelling) => {
      const isAbsolute = spelling.startsWith('/')
      if (isAbsolute && !spelling.startsWith(prefix)) {
        // Another spelling, of it or of its parents, may fit.
        if (hasOthers) return []
        throw new Error(explain('path outside its parent', spelling, prefix))
      }
      const path = isAbsolute ? spelling.slice(prefix.length) : spelling
      const whole = join(prefix, path)
      const steps = [...outer, { route, path, matchers: [] }]
      if (route.index && route.children?.length) {
        throw new Error(explain('index route with children', whole))
      }
      const inner = branchesOf(route.children ?? [], steps, whole, hasOthers)
      if (route.path == null && !route.index) return inner
      const segments = whole.split('/')
      const texts = whole
        .split('*')[0]!
        .split('/')
        .map((text) => (/^[^:*]+$/.test(text) ? text.toLowerCase() : undefined))
      return [...inner, { steps, texts, score: scoreOf(segments, route.index) }]
    })
  })
}

function matchBranch(
  { steps }: Branch,
  pathname: string,
  isPartial?: boolean,
): RouteMatch[] | undefined {
  const params = {}
  const matches: RouteMatch[] = []
  let base = '/'
  for (const [depth, { route, path, matchers }] of steps.entries()) {
    const end = depth === steps.length - 1 && !(isPartial && !route.index)
    const matcher = (matchers[+end] ??= compilePattern({
      path,
      caseSensitive: route.caseSensitive,
      end,
    }))
    const match = matcher(base === '/' ? pathname : pathname.slice(base.length) || '/')
    if (!match) return undefined
    const pathnameBase = withoutEndSlashes(join(base, match.pathnameBase))
    matches.push({
      params: Object.assign(params, match.params),
      pathname: join(base, match.pathname),
      pathnameBase,
      route,
    })
    base = pathnameBase
  }
  return matches
}

/**
 * Gives a function that matches a pathname, less the basename. The routes are ranked once.
 * If the match `isPartial`, the pathname may go on past its last route.
 */
export function rankRoutes<Route extends RouteObject>(
  routes: Route[],
): (pathname: string, isPartial?: boolean) => RouteMatch<string, Route>[] | null {
  const branches = branchesOf(routes, [], '').sort((a, b) => b.score - a.score)
  return (written, isPartial) => {
    const pathname = decodePathname(written)
    const segments = join(pathname).toLowerCase().split('/')
    for (const branch of branches) {
      const mayMatch = branch.texts.every((text, depth) => !text || text === segments[depth])
      const matches = mayMatch && matchBranch(branch, pathname, isPartial)
      if (matches) return matches as RouteMatch<string, Route>[]
    }
    return null
  }
}

/** The routes that match a location, parents first. */
export function matchRoutes<Route extends RouteObject = RouteObject>(
  routes: Route[],
  location: Partial<Location> | string,
  basename = '/',
): RouteMatch<string, Route>[] | null {
  const pathname = stripBasename(partsOf(location).pathname || '/', basename)
  return pathname === null ? null : rankRoutes(routes)(pathname)
}
