// Finds and runs the route of a form that was sent with no script.
import type { Outcome } from '@miles-router/engine'
import { type RenderPass, renderPasses } from './passes.js'
import { type Posted, Refusal } from './read-form.js'
import type { Session } from './session.js'

/** A mutation that has run. */
export interface Mutated {
  outcome: Outcome
  /** Its path within the app. */
  to: string
  /** The form's page, or what stands in for it. */
  page: URL
  /** The page at the form's action, or else the app's root. */
  standIn: URL
}

/** A URL without its origin. A path that starts with two slashes would name a host. */
export const toLocation = ({ pathname, search }: URL): string =>
  pathname.replace(/^\/\//, '/.//') + search

/** What rendering one page has shown of the route that takes a form. */
interface Search {
  /** The action's path within the app. */
  to: string
  isFound: boolean
  /** What was thrown while rendering, and so may have hidden the route. */
  errors: unknown[]
}

/** Gives nothing if the page or the action is outside the app. */
async function search(
  session: Session,
  renderPass: RenderPass,
  action: URL,
  { method, hasInnerRoutes }: Posted,
): Promise<Search | undefined> {
  const target = (): string | undefined => session.serving?.fromUrl(action.pathname + action.search)
  const isInApp = (): boolean => !!target() && !!session.serving!.fromUrl()
  const isFound = (): boolean => isInApp() && session.serving!.hasRoute(method, target()!)

  // No loader runs for a route that the first pass shows, unless an inner one may match more closely.
  const isEnough = (): boolean => !isInApp() || (isFound() && !hasInnerRoutes)
  const pass = await renderPasses(session, renderPass, isEnough)
  // The route may be in a part of the page that has suspended.
  if (!isFound()) await pass?.all
  const errors = pass?.errors.slice() ?? []
  pass?.abort()
  return isInApp() ? { to: target()!, isFound: isFound(), errors } : undefined
}

function refusalOf(session: Session): string | Refusal | undefined {
  const status = session.status()
  if (session.location) return session.location
  if (status === 403) return new Refusal(403, 'Forbidden')
  return status === 500 ? new Refusal(500, 'Internal server error') : undefined
}

/** Gives the mutation, or the location that it or a guard has redirected to. Throws a `Refusal`. */
export async function mutate(
  action: URL,
  posted: Posted,
  open: (url: string) => Session,
  renderPass: RenderPass,
): Promise<Mutated | string> {
  const { fields, form, pages } = posted
  const tried = new Set<string>()
  let named: URL | undefined
  /** How a page's guards or loaders have kept its routes from being seen. */
  let turnedAway: string | Refusal | undefined
  const errors: unknown[] = []
  let hasPage = false

  // The route may be declared within the form's page, or within the page at its own path.
  for (const candidate of [...pages, action]) {
    if (tried.has(candidate.href) || (named && candidate !== action)) continue
    tried.add(candidate.href)
    const session = open(candidate.href)
    const found = await search(session, renderPass, action, posted)
    if (!found) continue
    const [serving, { to }] = [session.serving!, found]
    if (pages.includes(candidate)) named = candidate
    hasPage = serving.hasRoute('get', to)

    if (found.isFound && !session.location) {
      const standIn = hasPage ? action : new URL(serving.toHref('/'), action)
      const outcome = await session.submit('post', to, fields)
      return session.location ?? { outcome, to, page: named ?? standIn, standIn }
    }
    turnedAway ??= refusalOf(session)
    errors.push(...found.errors)
  }
  if (typeof turnedAway === 'string') return turnedAway
  if (turnedAway) throw turnedAway
  if (errors.length) throw errors[0]
  // WebKit reloads a document that answered a form by sending that again, to wherever it is by then.
  const here = action.pathname + action.search
  if (hasPage && form.id && form.action !== here) return toLocation(action)
  throw new Refusal(hasPage ? 405 : 404, 'No route takes this form')
}
