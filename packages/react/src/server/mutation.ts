// Finds and runs the route of a form that was sent with no script.
import type { Outcome } from '@miles-router/engine'
import { type RenderOnce, renderUntilStable } from './render-loop.js'
import { type Posted, HttpError } from './read-form.js'
import type { RequestRouter } from './request-router.js'

/** A mutation that has run. */
export interface Mutated {
  outcome: Outcome
  /** Its path within the app. */
  to: string
  /** The form's page, or else `fallbackPage`. */
  page: URL
  /** The page at the form's action, or else the app's root. */
  fallbackPage: URL
}

/** A URL without its origin. A path that starts with two slashes would name a host. */
export const toLocation = ({ pathname, search }: URL): string =>
  pathname.replace(/^\/\//, '/.//') + search

/** The result of rendering one page to find the form's route. */
interface Search {
  /** The action's path within the app. */
  to: string
  isFound: boolean
  /** What was thrown while rendering, and so may have hidden the route. */
  errors: unknown[]
}

/** Gives nothing if the page or the action is outside the app. */
async function search(
  router: RequestRouter,
  renderOnce: RenderOnce,
  action: URL,
  { method, hasInnerRoutes }: Posted,
): Promise<Search | undefined> {
  const target = (): string | undefined => router.serving?.fromUrl(action.pathname + action.search)
  const isInApp = (): boolean => !!target() && !!router.serving!.fromUrl()
  const isFound = (): boolean => isInApp() && router.serving!.hasRoute(method, target()!)

  // Skip the loaders if the first render finds the route, unless a nested route may match better.
  const isEnough = (): boolean => !isInApp() || (isFound() && !hasInnerRoutes)
  const attempt = await renderUntilStable(router, renderOnce, isEnough)
  // The route may be in a part of the page that has suspended.
  if (!isFound()) await attempt?.all
  const errors = attempt?.errors.slice() ?? []
  attempt?.abort()
  return isInApp() ? { to: target()!, isFound: isFound(), errors } : undefined
}

function refusalOf(router: RequestRouter): string | HttpError | undefined {
  const status = router.status()
  if (router.location) return router.location
  if (status === 403) return new HttpError(403, 'Forbidden')
  if (status === 200 || status === 404) return undefined
  return new HttpError(status, status === 500 ? 'Internal server error' : `Status ${status}`)
}

/** Gives the mutation, or the location that it or a guard has redirected to. Throws an `HttpError`. */
export async function mutate(
  action: URL,
  posted: Posted,
  open: (url: string) => RequestRouter,
  renderOnce: RenderOnce,
): Promise<Mutated | string> {
  const { fields, form, pages } = posted
  const tried = new Set<string>()
  let named: URL | undefined
  /** The redirect or error with which a page's guards or loaders stopped the search. */
  let blockedBy: string | HttpError | undefined
  const errors: unknown[] = []
  let hasPage = false

  // The route may be declared within the form's page, or within the page at its own path.
  for (const candidate of [...pages, action]) {
    if (tried.has(candidate.href) || (named && candidate !== action)) continue
    tried.add(candidate.href)
    const router = open(candidate.href)
    const found = await search(router, renderOnce, action, posted)
    if (!found) continue
    const [serving, { to }] = [router.serving!, found]
    if (pages.includes(candidate)) named = candidate
    hasPage = serving.hasRoute('get', to)

    if (found.isFound && !router.location) {
      const fallbackPage = hasPage ? action : new URL(serving.toHref('/'), action)
      const outcome = await router.submit('post', to, fields)
      return router.location ?? { outcome, to, page: named ?? fallbackPage, fallbackPage }
    }
    blockedBy ??= refusalOf(router)
    errors.push(...found.errors)
  }
  if (typeof blockedBy === 'string') return blockedBy
  if (blockedBy) throw blockedBy
  if (errors.length) throw errors[0]
  // On reload, WebKit posts the form again, to the page's current URL. Show that page.
  const here = action.pathname + action.search
  if (hasPage && form.id && form.action !== here) return toLocation(action)
  throw new HttpError(hasPage ? 405 : 404, 'No route takes this form')
}
