import { createApp, memoryHistory, type Outcome, type RouteRequest } from '@miles-router/engine'
import {
  type Binding,
  type BoundMatch,
  type BoundRoute,
  createGroup,
  type Group,
  isFallback,
  pageRequest,
  type Seeds,
  type Sent,
  serve,
  type Serving,
  type Tree,
  type View,
} from '@miles-router/engine/bindings'
import type { Server } from '../context.js'
import { leadingParams } from '../hooks/route.js'
import type { Carrier } from './carrier.js'
import { createNarrowing } from './narrow.js'
import { asClientSees, isNotFound, toPublic } from './public-error.js'

/** What a session is for. */
export interface Job {
  /** The page's whole URL. */
  url: string
  locals: object
  carrier: Carrier
  onError(error: unknown): void
  takesForms?: boolean
  /** The form that the page answers. */
  sent?: Sent
}

/** The routing of one URL on an app of its own, across the passes that render it. */
export interface Session extends Server {
  /** There once a provider has rendered. */
  readonly serving: Serving | undefined
  /** Where the request was redirected to. */
  readonly location: string | undefined
  /** A mistake in how `render` is used, which no response can stand for. */
  readonly misuse: Error | undefined
  /** Resolves once this pass has met a route for the URL other than a fallback, or needs none. */
  whenRouted(): Promise<void>
  /** Runs what the last pass has found. Gives false if there was nothing, and the page is final. */
  advance(): Promise<boolean>
  /** Runs a mutation, and loads nothing afterwards. Not even `stop` ends it. */
  submit(method: string, fullPath: string, fields: object): Promise<Outcome>
  /** What the latest pass showed. */
  matches(): BoundMatch[]
  /** The same, packed for the client to start from. */
  seeds(): Seeds
  /** Whether nothing has stopped the request, and no route but a fallback matches it. */
  isLost(): boolean
  status(): number
  stop(): void
}

const isPage = ({ method }: { method: string }): boolean => method === 'get' || method === 'state'

const winnerOf = ({ page, missing }: View): BoundRoute | undefined =>
  (missing ?? page.at(-1))?.request.route as BoundRoute | undefined

export function createSession({ url, locals, carrier, onError, takesForms, sent }: Job): Session {
  const groups = new Map<string, Group>()
  /** By the id of each group. One that is still waiting has none, and loads in the browser. */
  const views = new Map<string, View>()
  const prepared = new WeakSet<BoundRoute>()
  const narrowing = createNarrowing()
  const errors: unknown[] = []
  let followRedirect: (() => void) | undefined
  let isHalted = false
  let isRouted = false
  let isSubmitting = false
  let hasInnerRoutes = false
  let onRouted: (() => void) | undefined

  /** Lets the request itself through, and turns any other page into the response's redirect. */
  function firstFilter(routed: RouteRequest): boolean {
    Object.assign(routed.locals, locals)
    if (routed.isRefresh) return false
    if (routed.isForPageLoad || (isSubmitting && !isPage(routed))) return true
    session.location ??= session.serving!.toHref(routed.fullPath)
    return false
  }

  /** A page's handlers are the browser's, and what its loaders give has to get there. */
  function prepare(tree: Tree): void {
    for (const [route] of tree.routes.values()) {
      if (!isPage(route)) continue
      route.handlers = []
      const { load } = route
      if (typeof load !== 'function' || prepared.has(route)) continue
      prepared.add(route)
      route.load = async (request) =>
        carrier.admit(await load(request), `The loader of ${route.path}`)
    }
  }

  /** Has the page's forms say that it has inner routes. Gives whether they must render again for that. */
  function tellForms({ submissions }: Binding): boolean {
    const { served } = submissions
    if (!served || served.hasInnerRoutes || !hasInnerRoutes) return false
    submissions.restore({ ...served, hasInnerRoutes })
    return true
  }

  const session: { -readonly [Key in keyof Session]: Session[Key] } = {
    serving: undefined,
    location: undefined,
    misuse: undefined,

    appFor(options, hasOwnApp, codec) {
      if (hasOwnApp) {
        throw (session.misuse = new TypeError(
          'On a server, <RouterProvider> takes options and not `app`: each request needs its own',
        ))
      }
      if (session.serving) return session.serving.binding.app
      carrier.codec ??= codec
      const history = memoryHistory(url)
      history.load = (href) => (session.location ??= href)
      const app = createApp({ ...options, history, generateRequestOnPageLoad: true })
      app.unlisten = app.listen = () => {}
      app.before(firstFilter)
      app.bind('requestHalted', () => (isHalted = true))
      const serving = (session.serving = serve(app, narrowing.widen))
      const fullPath = serving.fromUrl() ?? '/'
      narrowing.widen(fullPath.split(/[?#]/, 1)[0])
      if (takesForms) serving.binding.submissions.restore({ page: serving.toHref(fullPath), sent })
      app.bind('routeError', (failed, _, error) => {
        failed.errorShown = true
        if (!isPage(failed)) return
        errors.push(error)
        if (!isNotFound(error)) onError(error)
      })
      return app
    },

    groupFor(id, members) {
      if (!groups.has(id)) {
        hasInnerRoutes ||= members.binding.app.running
        groups.set(id, Object.assign(createGroup(members, prepare), { pick: narrowing.pick }))
      }
      return groups.get(id)!
    },

    visit(id, group, tree, view) {
      session.serving!.visit(group, tree)
      const { page, missing, refusal } = view
      const winner = winnerOf(view)
      if (winner && !isFallback(winner)) {
        isRouted = true
        onRouted?.()
      }
      if (refusal || !missing) views.set(id, view)
      return { ...view, page: page.map(asClientSees), refusal: refusal && asClientSees(refusal) }
    },

    redirect: (follow) => void (followRedirect ??= follow),

    whenRouted: () =>
      new Promise((resolve) => {
        onRouted = resolve
        if (isRouted || isHalted || errors.length || followRedirect) resolve()
      }),

    async advance() {
      if (!session.serving) return false
      const { binding } = session.serving
      const { app } = binding
      const before = app.getSnapshot()
      const isFirst = !app.running
      // A page is only rendered for good once its guards have passed, and so only then redirects.
      session.serving.route()
      await app.settled()
      const isFinal = !tellForms(binding) && !isFirst && app.getSnapshot() === before
      if (isFinal && followRedirect) {
        followRedirect()
        await app.settled()
      }
      if (isFinal) return false
      views.clear()
      followRedirect = undefined
      isRouted = false
      return true
    },

    async submit(method, fullPath, fields) {
      isSubmitting = true
      const outcome = await session.serving!.binding.app.submit(method, fullPath, fields)
      isSubmitting = false
      return outcome
    },

    matches: () => [...views.values()].flatMap(({ page }) => page),

    seeds() {
      if (!session.serving) return { groups: {} }
      const { binding } = session.serving
      const snapshot = binding.app.getSnapshot()
      const seedOf = ({ data, error }: Partial<BoundMatch>): object => ({
        ...carrier.pack(data),
        error: error === undefined ? undefined : toPublic(error),
      })
      const byGroup = <Value>(read: (view: View) => Value): Record<string, Value> =>
        Object.fromEntries(Array.from(views, ([id, view]) => [id, read(view)]))
      return {
        url: pageRequest(binding).fullPath.split('#')[0] || undefined,
        groups: byGroup(({ page, refusal }) => ({
          routes: page.map(seedOf),
          refusal: refusal && seedOf({ error: refusal.error }),
        })),
        winners: byGroup((view) => winnerOf(view)?.path.toString()),
        params: leadingParams(snapshot),
        title: snapshot.request?.title || undefined,
        page: binding.submissions.served?.page,
        hasInnerRoutes: binding.submissions.served?.hasInnerRoutes,
      }
    },

    isLost() {
      const { serving } = session
      if (!serving || errors.length || isHalted) return false
      const path = serving.binding.app.getSnapshot().request?.path
      return !path || !serving.hasRoute('get', path)
    },

    status() {
      if (errors.length) return errors.every(isNotFound) ? 404 : 500
      if (isHalted) return 403
      return session.isLost() ? 404 : 200
    },

    stop() {
      if (!isSubmitting) session.serving?.stop()
    },
  }
  return session
}
