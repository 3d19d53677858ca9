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
}

/** A URL without its origin. A path that starts with two slashes would name a host. */
export const toLocation = ({ pathname, search }: URL): string =>
  pathname.replace(/^\/\//, '/.//') + search

/** Gives the mutation, or the location that it or a guard has redirected to. Throws a `Refusal`. */
export async function mutate(
  action: URL,
  { method, fields, form, pages }: Posted,
  open: (url: string) => Session,
  renderPass: RenderPass,
): Promise<Mutated | string> {
  const tried = new Set<string>()
  let named: URL | undefined
  /** How a page's guards have kept its routes from being seen. */
  let turnedAway: string | Refusal | undefined
  let hasPage = false

  // The route may be declared within the form's page, or within the page at its own path.
  for (const candidate of [...pages, action]) {
    if (tried.has(candidate.href) || (named && candidate !== action)) continue
    tried.add(candidate.href)
    const session = open(candidate.href)
    const target = (): string | undefined =>
      session.serving?.fromUrl(action.pathname + action.search)
    const isInApp = (): boolean => !!target() && !!session.serving!.fromUrl()
    const isFound = (): boolean => isInApp() && session.serving!.hasRoute(method, target()!)
    // No loader runs for a route that the first pass already shows.
    const pass = await renderPasses(session, renderPass, () => !isInApp() || isFound())
    pass?.abort()
    if (!session.serving) pass?.keep(() => {})
    if (!isInApp()) continue
    const [serving, to] = [session.serving!, target()!]
    if (pages.includes(candidate)) named = candidate
    hasPage = serving.hasRoute('get', to)

    if (isFound() && !session.location) {
      const page = named ?? (hasPage ? action : new URL(serving.toHref('/'), action))
      const outcome = await session.submit('post', to, fields)
      return session.location ?? { outcome, to, page }
    }
    turnedAway ??=
      session.location ?? (session.status() === 403 ? new Refusal(403, 'Forbidden') : undefined)
  }
  if (typeof turnedAway === 'string') return turnedAway
  // WebKit reloads a document that answered a form by sending that again, to wherever it is by then.
  const here = action.pathname + action.search
  if (!turnedAway && hasPage && form.id && form.action !== here) return toLocation(action)
  throw turnedAway ?? new Refusal(hasPage ? 405 : 404, 'No route takes this form')
}
