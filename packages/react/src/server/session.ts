import { createApp, memoryHistory, type RouteRequest } from '@miles-router/engine'
import {
  type Binding,
  bindingOf,
  type BoundMatch,
  type BoundRoute,
  createGroup,
  type Group,
  isFallback,
  pageRequest,
  type Seeds,
  serve,
  type Serving,
  type Tree,
  type View,
} from '@miles-router/engine/bindings'
import type { Server } from '../context.js'
import { leadingParams } from '../hooks/route.js'
import { checkData } from './json.js'
import { asClientSees, isNotFound, toPublic } from './public-error.js'

/** The routing of one server request, across the passes that render it. */
export interface Session extends Server {
  /** What the latest pass showed, for the client to start from. */
  seeds: Seeds
  /** Where the request was redirected to. */
  location?: string
  /** A mistake in how `render` is used, which no response can stand for. */
  misuse?: Error
  /** Resolves once this pass has met a route for the URL other than a fallback, or needs none. */
  whenRouted(): Promise<void>
  /** Runs what the last pass has found. Gives false if there was nothing, and the page is final. */
  advance(): Promise<boolean>
  status(): number
  stop(): void
}

export function createSession(
  request: Request,
  locals: object | undefined,
  onError: (error: unknown) => void,
): Session {
  const groups = new Map<string, Group>()
  const checked = new WeakSet<BoundRoute>()
  const errors: unknown[] = []
  let binding: Binding | undefined
  let serving: Serving
  let followRedirect: (() => void) | undefined
  let isHalted = false
  let isRouted = false
  let onRouted: (() => void) | undefined

  /** Lets the request itself through, and turns any other into the response's redirect. */
  function firstFilter(routed: RouteRequest): boolean {
    Object.assign(routed.locals, locals, { request })
    if (!routed.isForPageLoad) session.location ??= serving.toHref(routed.fullPath)
    return routed.isForPageLoad
  }

  /** Handlers are the browser's, and what loaders give has to get there. */
  function prepare(tree: Tree): void {
    for (const [route] of tree.routes.values()) {
      route.handlers = []
      if (!checked.has(route)) checkData(route)
      checked.add(route)
    }
  }

  const session: Session = {
    seeds: { groups: {} },

    appFor(options, hasOwnApp) {
      if (hasOwnApp) {
        throw (session.misuse = new TypeError(
          'On a server, <RouterProvider> takes options and not `app`: each request needs its own',
        ))
      }
      if (binding) return binding.app
      const history = memoryHistory(request.url)
      history.load = (href) => (session.location ??= href)
      const app = createApp({ ...options, history, generateRequestOnPageLoad: true })
      app.unlisten = app.listen = () => {}
      app.before(firstFilter)
      app.bind('requestHalted', () => (isHalted = true))
      binding = bindingOf(app)
      serving = serve(binding)
      app.bind('routeError', (failed, _, error) => {
        failed.errorShown = true
        errors.push(error)
        if (!isNotFound(error)) onError(error)
      })
      return app
    },

    groupFor(id, members) {
      if (!groups.has(id)) groups.set(id, createGroup(members, prepare))
      return groups.get(id)!
    },

    visit(id, group, tree, view) {
      serving.visit(group, tree)
      const seedOf = ({ data, error }: Partial<BoundMatch>): object => ({
        data,
        error: error === undefined ? undefined : toPublic(error),
      })
      const { page, missing, refusal } = view
      const winner = (missing ?? page.at(-1))?.request.route as BoundRoute | undefined
      if (winner && !isFallback(winner)) {
        isRouted = true
        onRouted?.()
      }
      // A group that is still waiting gets no seed, and loads in the browser.
      if (refusal || !missing) {
        session.seeds.groups[id] = {
          routes: page.map(seedOf),
          refusal: refusal && seedOf(refusal),
        }
        ;(session.seeds.winners ??= {})[id] = winner && String(winner.path)
      }
      return {
        ...view,
        page: page.map(asClientSees),
        refusal: refusal && asClientSees(refusal),
      } as View
    },

    redirect: (follow) => void (followRedirect ??= follow),

    whenRouted: () =>
      new Promise((resolve) => {
        onRouted = resolve
        if (isRouted || isHalted || errors.length || followRedirect) resolve()
      }),

    async advance() {
      if (!binding) return false
      const { app } = binding
      const before = app.getSnapshot()
      const isFirst = !app.running
      // A page is only rendered for good once its guards have passed, and so only then redirects.
      serving.route()
      await app.settled()
      const isFinal = !isFirst && app.getSnapshot() === before
      if (isFinal && followRedirect) {
        followRedirect()
        await app.settled()
      }
      if (isFinal) return false
      const snapshot = app.getSnapshot()
      session.seeds = {
        url: pageRequest(binding).fullPath.split('#')[0] || undefined,
        groups: {},
        params: leadingParams(snapshot),
        title: snapshot.request?.title || undefined,
      }
      followRedirect = undefined
      isRouted = false
      return true
    },

    status() {
      if (errors.length) return errors.every(isNotFound) ? 404 : 500
      if (isHalted) return 403
      const path = binding?.app.getSnapshot().request?.path
      return !binding || (path && serving.hasRoute('get', path)) ? 200 : 404
    },

    stop: () => binding?.app.stop(),
  }
  return session
}
