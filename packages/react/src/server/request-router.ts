import {
  createApp,
  isStatusError,
  memoryHistory,
  type Outcome,
  type RouteRequest,
} from '@miles-router/engine'
import {
  type Binding,
  type BoundMatch,
  type BoundRoute,
  createGroup,
  type Group,
  isFallback,
  pageRequest,
  type HydrationData,
  type Sent,
  serve,
  type Serving,
  type Tree,
  type GroupMatches,
  servedFormsOf,
} from '@miles-router/engine/bindings'
import { hydration } from '../components/hydration.js'
import type { Server } from '../context.js'
import { leadingParams } from '../hooks/route.js'
import type { DataStream } from './data-stream.js'
import { createRouteFilter } from './route-filter.js'
import { asClientSees, statusOf, toPublic } from './public-error.js'

export interface RequestRouterOptions {
  /** The page's whole URL. */
  url: string
  locals: object
  dataStream: DataStream
  onError(error: unknown): void
  /** Called when a mutation's guards have passed, so that it is about to run. */
  onMutation(): void
  takesForms?: boolean
  /** The form that the page answers. */
  sent?: Sent
}

/** The routing of one URL on an app of its own, across all of its renders. */
export interface RequestRouter extends Server {
  /** There once a provider has rendered. */
  readonly serving: Serving | undefined
  /** Where the request was redirected to. */
  readonly location: string | undefined
  /** A mistake in how `render` is used, which is thrown to its caller. */
  readonly misuse: Error | undefined
  /** Resolves once this render has met a route for the URL other than a fallback, or needs none. */
  whenRouted(): Promise<void>
  /** Runs what the last render has found. Gives false if there was nothing, and the page is final. */
  advance(): Promise<boolean>
  /** Runs a mutation, and loads nothing afterwards. Not even `stop` ends it. */
  submit(method: string, fullPath: string, fields: object): Promise<Outcome>
  /** What the latest render showed. */
  matches(): BoundMatch[]
  /** The same, serialized for the browser. */
  hydrationData(): HydrationData
  /** Whether nothing has stopped the request, and no route but a fallback matches it. */
  isUnmatched(): boolean
  /** Whether a guard or loader has thrown. */
  hasFailed(): boolean
  status(): number
  stop(): void
}

const isPage = ({ method }: { method: string }): boolean => method === 'get' || method === 'state'

const winnerOf = ({ page, missing }: GroupMatches): BoundRoute | undefined =>
  (missing ?? page.at(-1))?.request.route as BoundRoute | undefined

export function createRequestRouter({
  url,
  locals,
  dataStream,
  onError,
  onMutation,
  takesForms,
  sent,
}: RequestRouterOptions): RequestRouter {
  const groups = new Map<string, Group>()
  /** By the id of each group. One that is still waiting has none, and loads in the browser. */
  const views = new Map<string, GroupMatches>()
  const prepared = new WeakSet<BoundRoute>()
  const routeFilter = createRouteFilter()
  const errors: unknown[] = []
  let followRedirect: (() => void) | undefined
  let isHalted = false
  let isRouted = false
  let isSubmitting = false
  let hasInnerRoutes = false
  let onRouted: (() => void) | undefined

  /** Lets the request itself and `app.load` through, and turns a navigation into the response's redirect. */
  function firstFilter(routed: RouteRequest): boolean {
    Object.assign(routed.locals, locals)
    if (routed.isRefresh || routed.isPrefetch) return false
    if (routed.isForPageLoad || routed.isLoad) return true
    if (!isPage(routed)) return isSubmitting
    router.location ??= router.serving!.toHref(routed.fullPath)
    return false
  }

  /** Drops page handlers, which run only in the browser, and prepares loader data for sending. */
  function prepare(tree: Tree): void {
    for (const [route] of tree.routes.values()) {
      if (!isPage(route)) continue
      route.handlers = []
      const { load } = route
      if (typeof load !== 'function' || prepared.has(route)) continue
      prepared.add(route)
      route.load = async (request) =>
        dataStream.prepare(await load(request), `The loader of ${route.path}`)
    }
  }

  /** Tells the page's forms that it has nested routes. Returns true if they must render again. */
  function tellForms(binding: Binding): boolean {
    const forms = servedFormsOf(binding)
    const { served } = forms
    if (!served || served.hasInnerRoutes || !hasInnerRoutes) return false
    forms.served = { ...served, hasInnerRoutes }
    return true
  }

  const router: { -readonly [Key in keyof RequestRouter]: RequestRouter[Key] } = {
    serving: undefined,
    location: undefined,
    misuse: undefined,

    appFor(options, hasOwnApp, codec) {
      if (hasOwnApp) {
        throw (router.misuse = new TypeError(
          'On a server, <RouterProvider> takes options and not `app`: each request needs its own',
        ))
      }
      if (router.serving) return router.serving.app
      dataStream.codec ??= codec
      const history = memoryHistory(url)
      history.load = (href) => (router.location ??= href)
      const app = createApp({
        ...options,
        history,
        generateRequestOnPageLoad: true,
        throwErrors: false,
      })
      // Errors that belong to no route end here, such as those of a title or a listener.
      app.logger.error = (error: unknown) => onError(error)
      app.unlisten = app.listen = () => {}
      app.before(firstFilter)
      app.bind('requestHalted', (halted) => (isHalted ||= isPage(halted) || isSubmitting))
      app.bind('lookupRoute', (routed) => isPage(routed) || onMutation())
      const serving = (router.serving = serve(app, routeFilter.include))
      // Forms need its hidden field, whatever plugins the provider has.
      app.use(hydration())
      const fullPath = serving.fromUrl() ?? '/'
      routeFilter.include(fullPath.split(/[?#]/, 1)[0])
      if (takesForms)
        servedFormsOf(serving.binding).served = { page: serving.toHref(fullPath), sent }
      app.bind('routeError', (failed, _, error) => {
        failed.errorShown = true
        if (!isPage(failed)) return
        errors.push(error)
        if (statusOf(error) >= 500) onError(error)
      })
      app.bind('routeNotFound', (lost) => {
        // `notFound()` is no `routeError`, and leaves its error on the match.
        const error =
          isPage(lost) &&
          app.getSnapshot().matches.find((match) => isStatusError(match.error))?.error
        if (error) errors.push(error)
      })
      return app
    },

    groupFor(id, members) {
      if (!groups.has(id)) {
        hasInnerRoutes ||= members.binding.app.running
        groups.set(
          id,
          Object.assign(createGroup({ ...members, onTree: prepare }), { pick: routeFilter.pick }),
        )
      }
      return groups.get(id)!
    },

    visit(id, group, tree, view) {
      router.serving!.visit(group, tree)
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
      if (!router.serving) return false
      const { app, binding } = router.serving
      const before = app.getSnapshot()
      const isFirst = !app.running
      // Follow a <Redirect> only from the final render, because a guard may refuse an earlier one.
      router.serving.route()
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
      const outcome = await router.serving!.app.submit(method, fullPath, fields)
      isSubmitting = false
      return outcome
    },

    matches: () => [...views.values()].flatMap(({ page }) => page),

    hydrationData() {
      if (!router.serving) return { groups: {} }
      const { binding } = router.serving
      const snapshot = binding.app.getSnapshot()
      const serializeMatch = ({ data, error }: Partial<BoundMatch>): object => ({
        ...dataStream.serialize(data),
        error: error === undefined ? undefined : toPublic(error),
      })
      const byGroup = <Value>(read: (view: GroupMatches) => Value): Record<string, Value> =>
        Object.fromEntries(Array.from(views, ([id, view]) => [id, read(view)]))
      return {
        url: pageRequest(binding).fullPath.split('#')[0] || undefined,
        groups: byGroup(({ page, refusal }) => ({
          routes: page.map(serializeMatch),
          refusal: refusal && serializeMatch({ error: refusal.error }),
        })),
        winners: byGroup((view) => winnerOf(view)?.path.toString()),
        params: leadingParams(snapshot),
        title: snapshot.request?.title || undefined,
        page: servedFormsOf(binding).served?.page,
        hasInnerRoutes: servedFormsOf(binding).served?.hasInnerRoutes,
      }
    },

    isUnmatched() {
      const { serving } = router
      if (!serving || errors.length || isHalted) return false
      const path = serving.binding.app.getSnapshot().request?.path
      return !path || !serving.hasRoute('get', path)
    },

    hasFailed: () => errors.length > 0,

    status() {
      if (errors.length) return Math.max(...errors.map(statusOf))
      if (isHalted) return 403
      return router.isUnmatched() ? 404 : 200
    },

    stop() {
      if (!isSubmitting) router.serving?.stop()
    },
  }
  return router
}
