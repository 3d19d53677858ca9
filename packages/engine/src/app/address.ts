import { checkUrlLength } from '../limits.js'
import { buildPath } from '../patterns/build.js'
import { parsePattern } from '../patterns/parse.js'
import type { BuildParams } from '../patterns/types.js'
import { asPath, cut, withoutHash } from '../url/split.js'
import type { RouteRecord } from '../routing/route.js'
import type { Core } from './core.js'
import { hasWindow } from './settings.js'

/** The route of a name, wherever it is declared. */
export interface NamedTarget {
  /** The route's `name`. */
  name: string
  /** Stands in for the `params` option. */
  params?: BuildParams | undefined
}

/** Where a navigation goes: a path, a pattern or a URL, or a route by its name. */
export type Target = string | NamedTarget

/** What turns a pattern or path into a target. */
export interface TargetOptions {
  /** Makes the target a pattern, and fills it in. */
  params?: BuildParams | undefined
  /** Merged into the target's query. */
  query?: object | undefined
}

/** A path that the URL parser would leave as it is: no query, dot segment or odd character. */
const PLAIN_PATH = /^(?:\/[\w~:@,;=+-][\w%~:@,;=+.-]*)+\/?$/

// Not `origin`, which is "null" for the schemes that desktop and mobile shells use.
const rootOf = (url: URL | Location): string => `${url.protocol}//${url.host}`

function appRoot({ settings }: Core): string {
  return settings.history.origin ?? (hasWindow() ? rootOf(location) : 'http://localhost')
}

/** The base as a URL spells it, with no trailing slash. */
export function normalizeBase(base: string): string {
  return new URL(base, 'http://localhost').pathname.replace(/\/+$/, '')
}

/** A path of the app as the history has it. */
export function withBase(core: Core, fullPath: string): string {
  return asPath(core.base + fullPath)
}

/** What a link to a path of the app has as its `href`. */
export function toHref(core: Core, fullPath: string): string {
  const url = withBase(core, fullPath)
  return core.settings.history.toHref?.(url) ?? url
}

/** Resolves an `href` as the browser would, were the history's URL in the address bar. */
export function parseHref(core: Core, href: string, from?: string): URL {
  const { history } = core.settings
  const root = appRoot(core)
  const url = history.fromHref?.(href) ?? href
  if (/^\/(?![/\\])/.test(url)) return new URL(url, root)
  const here = root + (from === undefined ? history.url() : withBase(core, from))
  return new URL(url, history.baseHref?.() ?? here)
}

/** The path within the app that a URL leads to, unless it leads elsewhere. */
function toFullPath(core: Core, url: URL): string | undefined {
  const { base } = core
  const fullPath = url.pathname + url.search + url.hash
  const start = fullPath.slice(0, base.length)
  const rest = fullPath.slice(base.length)
  const isInside =
    rootOf(url) === rootOf(new URL(appRoot(core))) &&
    (core.settings.caseSensitive ? start === base : start.toLowerCase() === base.toLowerCase()) &&
    /^([/?#]|$)/.test(rest)
  return isInside ? rest.replace(/^\/?/, '/') : undefined
}

/** The path within the app that an `href` leads to. Never throws. */
export function fromHref(core: Core, href: string): string | undefined {
  try {
    return toFullPath(core, parseHref(core, href))
  } catch {
    return undefined
  }
}

/** The path within the app of one of the history's URLs. */
export function fromHistory(core: Core, url: string): string | undefined {
  return fromHref(core, asPath(url.replace(/^\/\\/, '//')))
}

/** Replaces the query of a URL, which may be relative. */
export function withQuery(url: string, queryString: string): string {
  const start = withoutHash(url)
  const [path] = cut(start, '?')
  // With no path, the mark alone is what drops the current query.
  return path + (queryString || !path ? '?' : '') + queryString + url.slice(start.length)
}

/** The route that a name stands for: the app's latest, or else a binding's. */
export function findNamed(core: Core, name: string): RouteRecord | undefined {
  return [...core.named].findLast((route) => route.name === name) ?? core.namedInGroups?.get(name)
}

/** Fills in a target's params and query. Throws if a param is missing, or a name unknown. */
export function fillTarget(core: Core, to: Target, { params, query }: TargetOptions): string {
  const { settings } = core
  if (typeof to !== 'string') {
    if (typeof to?.name !== 'string') refuse(to, 'expected a string, or { name }')
    const route = findNamed(core, to.name) ?? refuse(to, 'no route has that name')
    to = buildPath(route.pattern, { ...to.params, ...params }, settings)
  } else if (params) {
    // A question mark is a modifier, unless a field follows it.
    const end = to.search(/\?[\w%[\].-]+=|#|$/)
    const path = buildPath(parsePattern(to.slice(0, end)), params, settings)
    to = path.slice(/^\{*\//.test(to) ? 0 : 1) + to.slice(end)
  }
  if (!query) return to
  const given = settings.query.parse(cut(withoutHash(to), '?')[1])
  return withQuery(to, settings.query.stringify({ ...given, ...query }))
}

function refuse(to: Target, reason: string): never {
  throw new TypeError(`Cannot go to ${JSON.stringify(to)}: ${reason}`)
}

/** The URL of a target, in which a leading slash means the app's root. Throws if it is unsafe. */
function parseTarget(core: Core, to: string, from?: string): URL {
  checkUrlLength(to)
  // The URL parser drops these, and `/\t/host` would then name a host.
  const trimmed = to.trim()
  if (/[\t\n\r]|^[\0- ]*[/\\]{2}/.test(trimmed)) refuse(to, 'it could be read as another host')
  try {
    return parseHref(core, trimmed.startsWith('/') ? core.base + trimmed : trimmed, from)
  } catch {
    return refuse(to, 'it is not a valid URL')
  }
}

/** The path within the app that a target leads to. Throws if it leads anywhere else. */
export function resolveTarget(core: Core, to: string, from?: string): string {
  if (to.length < 2048 && PLAIN_PATH.test(to)) return to
  const fullPath = toFullPath(core, parseTarget(core, to, from))
  return fullPath ?? refuse(to, 'it is outside the app. For another site, pass { document: true }')
}

/** The `href` for loading a target as a new document. Throws unless it is in the app or on the web. */
export function resolveDocument(core: Core, to: string, from?: string): string {
  const url = parseTarget(core, to, from)
  const fullPath = toFullPath(core, url)
  if (fullPath) return toHref(core, fullPath)
  return /^https?:/.test(url.protocol) ? url.href : refuse(to, 'only http and https are allowed')
}
