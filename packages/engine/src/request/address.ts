// Between the three spellings of a place: a path of the app, a URL of its history, and an `href`.
import { type Cause, explain } from '../dev.js'
import { pageWindow } from '../history/window.js'
import { checkUrlLength } from '../limits.js'
import type { Query } from '../url/query.js'
import { asPath, cut, withoutHash } from '../url/split.js'
import type { Settings } from './settings.js'

/** A path that the URL parser would leave as it is: no query, dot segment or odd character. */
const PLAIN_PATH = /^(?:\/[\w~:@,;=+-][\w%~:@,;=+.-]*)+\/?$/

// Not `origin`, which is "null" for the schemes that desktop and mobile shells use.
const rootOf = (url: URL | Location): string => `${url.protocol}//${url.host}`

function appRoot({ history }: Settings): string {
  const location = (pageWindow() ?? history.window)?.location
  return history.origin ?? (location ? rootOf(location) : 'http://localhost')
}

let latestBase = { given: '', spelled: '' }

/** The base as a URL spells it, with no trailing slash. Every link asks, so it is remembered. */
function baseOf({ base: given }: Settings): string {
  if (given !== latestBase.given) {
    const { pathname } = new URL(given || '/', 'http://localhost')
    latestBase = { given, spelled: pathname.replace(/\/+$/, '') }
  }
  return latestBase.spelled
}

/** A path of the app as the history has it. */
export function withBase(settings: Settings, fullPath: string): string {
  return asPath(baseOf(settings) + fullPath)
}

/** What a link to a path of the app has as its `href`. */
export function toHref(settings: Settings, fullPath: string): string {
  const url = withBase(settings, fullPath)
  return settings.history.toHref?.(url) ?? url
}

/** Resolves an `href` as the browser would, were the history's URL in the address bar. */
export function parseHref(settings: Settings, href: string, from?: string): URL {
  const root = appRoot(settings)
  const url = settings.history.fromHref?.(href) ?? href
  if (/^\/(?![/\\])/.test(url)) return new URL(url, root)
  const here = root + (from === undefined ? settings.history.url() : withBase(settings, from))
  return new URL(url, settings.history.baseHref?.() ?? here)
}

/** The path within the app that a URL leads to, unless it leads elsewhere. */
function toFullPath(settings: Settings, url: URL): string | undefined {
  const base = baseOf(settings)
  const fullPath = url.pathname + url.search + url.hash
  const start = fullPath.slice(0, base.length)
  const rest = fullPath.slice(base.length)
  const isInside =
    rootOf(url) === rootOf(new URL(appRoot(settings))) &&
    (settings.caseSensitive ? start === base : start.toLowerCase() === base.toLowerCase()) &&
    /^([/?#]|$)/.test(rest)
  return isInside ? rest.replace(/^\/?/, '/') : undefined
}

/** The path within the app that an `href` leads to. Never throws. */
export function fromHref(settings: Settings, href: string): string | undefined {
  try {
    return toFullPath(settings, parseHref(settings, href))
  } catch {
    return undefined
  }
}

/** The path within the app of one of the history's URLs: by default, of the current one. */
export function fromHistory(settings: Settings, url = settings.history.url()): string | undefined {
  if (!settings.base && PLAIN_PATH.test(url)) return url
  return fromHref(settings, asPath(url.replace(/^\/\\/, '//')))
}

/** The parsed query of a URL, which may be relative. */
export function queryOf({ query }: Settings, url: string): Query {
  return query.parse(cut(withoutHash(url), '?')[1]) as Query
}

/** Replaces the query of a URL, which may be relative. */
export function withQuery(url: string, queryString: string): string {
  const start = withoutHash(url)
  const [path] = cut(start, '?')
  // With no path, the mark alone is what drops the current query.
  return path + (queryString || !path ? '?' : '') + queryString + url.slice(start.length)
}

export function refuseTarget(to: unknown, cause: Cause): never {
  throw new TypeError(`Cannot go to ${JSON.stringify(to)}: ${explain(cause)}`)
}

/** The URL of a target, in which a leading slash means the app's root. Throws if it is unsafe. */
function parseTarget(settings: Settings, to: string, from?: string): URL {
  checkUrlLength(to)
  // The URL parser drops these, and `/\t/host` would then name a host.
  const trimmed = to.trim()
  if (/[\t\n\r]|^[\0- ]*[/\\]{2}/.test(trimmed)) refuseTarget(to, 'another host')
  try {
    return parseHref(settings, trimmed.startsWith('/') ? baseOf(settings) + trimmed : trimmed, from)
  } catch {
    return refuseTarget(to, 'invalid URL')
  }
}

/** The path within the app that a target leads to. Throws if it leads anywhere else. */
export function resolveTarget(settings: Settings, to: string, from?: string): string {
  if (to.length < 2048 && PLAIN_PATH.test(to)) return to
  return (
    toFullPath(settings, parseTarget(settings, to, from)) ?? refuseTarget(to, 'outside the app')
  )
}

/** The path that a target leads to, or `undefined` for one that would be refused. */
export function tryPath(settings: Settings, to: string): string | undefined {
  try {
    return resolveTarget(settings, to)
  } catch {
    return undefined
  }
}

/** The `href` for loading a target as a new document. Throws unless it is in the app or on the web. */
export function resolveDocument(settings: Settings, to: string, from?: string): string {
  const url = parseTarget(settings, to, from)
  const fullPath = toFullPath(settings, url)
  if (fullPath) return toHref(settings, fullPath)
  return /^https?:/.test(url.protocol) ? url.href : refuseTarget(to, 'not http')
}
