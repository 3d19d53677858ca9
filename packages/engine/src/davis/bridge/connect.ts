// Davis keeps the address and goes first. The engine shows each request that Davis lets through,
// and hands its own navigations to Davis, from where they come back the same way.
import { createApp } from '../../app/create-app.js'
import { guestOf } from '../../app/guest.js'
import type { App } from '../../app/types.js'
import type { Entry } from '../../history/entry.js'
import type { Intent } from '../../navigation/intent.js'
import type { Outcome, Result } from '../../navigation/outcome.js'
import { isMutation, type RouteRequest } from '../../request/request.js'
import { decode } from '../../url/decode.js'
import { dispatch } from '../dispatch.js'
import type { DavisApp } from '../types/app.js'
import type { DavisRequest } from '../types/request.js'
import type { DavisStatic } from '../types/static.js'
import { type Arrival, arriveAt, saveEntry, targetOf } from './entries.js'
import { filtersFor } from './filters.js'
import { guard } from './guard.js'
import { davisHistory } from './history.js'
import { hasComponentRoute, shareRoutes } from './routes.js'
import { toDavisOptions } from './requests.js'

/** Throws, for what a Davis app cannot do. */
export function refuse(feature: string): never {
  throw new Error(
    `${feature} need createApp(): in a Davis app, the URL changes before anything runs`,
  )
}

const isSameUrl = (one: string, other: string): boolean =>
  decode(one.replaceAll('+', ' ')) === decode(other.replaceAll('+', ' '))

/** Makes the engine app that stands for a Davis app. It follows Davis while it is running. */
export function connect(Davis: DavisStatic, app: DavisApp): App {
  const engine = createApp({ history: davisHistory(Davis), throwErrors: app.settings.throwErrors })
  const guest = guestOf(engine)
  const { settings } = engine
  const admit = guard(Davis, app, engine)
  shareRoutes(Davis, app, engine, guest)
  /** The entry that Davis is at. After a halt, it is not the one that is shown. */
  let last: Entry | undefined
  /** The engine's navigation that Davis is about to hear of. */
  let asked: Intent | undefined
  /** How the newest request that Davis heard of has ended. */
  let ending: Result | Promise<Outcome> | undefined
  let hasStartedApp = false

  function show(request: DavisRequest, { entry, isMove }: Arrival, intent?: Intent): void {
    const method = request.method as 'get' | 'state'
    const to = request.isForPageLoad ? entry.url : targetOf(settings, request)
    admit(method, entry.key)
    if (isMove) ending = guest.revisit(entry)
    else if (!isMutation(method)) {
      const { scroll, focus, title, redirects, prepare, replace } = intent ?? {}
      const isFirst = request.isForPageLoad && !engine.getSnapshot().request
      const type = isFirst ? 'load' : replace ? 'replace' : 'push'
      const state = (entry.layer ?? entry).state
      ending = guest.show({
        method,
        to,
        entry,
        type,
        state,
        scroll,
        focus,
        title,
        redirects,
        prepare,
      })
    }
  }

  function follow(request: DavisRequest): void {
    const intent = asked
    asked = undefined
    const arrival = arriveAt(settings, request, last ?? guest.currentEntry(), intent?.state)
    const isInPageLink = request.raw.staysOnPage
    last = arrival.entry
    ending = { status: 'halted' }
    // The engine may be waiting for a guard of the page that the address has now left.
    if (request.method === 'get') guest.abandon()
    // Stopping would leave React's page dead, unless the server is about to replace it.
    if (request.delegateToServer === Davis.noop) request.raw.staysOnPage = true

    const filters = (kind: 'before' | 'after') => () =>
      filtersFor(app, kind, request, targetOf(settings, request))
    dispatch(
      {
        trigger: (...args) => app.trigger(...args),
        lookupBeforeFilter: filters('before'),
        lookupAfterFilter: filters('after'),
        lookupRoute(method, path) {
          const isOwn = !isInPageLink && hasComponentRoute(engine, guest, request)
          const route =
            app.lookupRoute(method, path) ?? (isOwn ? new Davis.Route(method, /^/) : undefined)
          const isLeaving = !(route || request.raw.staysOnPage || app.settings.handleRouteNotFound)
          // A newer request means that a filter has redirected.
          if (!isLeaving && Davis.Request.prev === request) show(request, arrival, intent)
          return route
        },
      },
      request,
    )
    // Jumping to a fragment clears the entry's state.
    if (isInPageLink) saveEntry(settings, last)
  }

  const alone = app._dispatch
  app._dispatch = (request) =>
    engine.running || asked ? follow(request) : alone.call(app, request)

  function startApp(): void {
    hasStartedApp ||= !app.running
    app.start()
  }

  function take(request: RouteRequest, intent: Intent): Result | Promise<Outcome> {
    if (intent.address) refuse('Layers with an address')
    if (!engine.running) startApp()
    if (!app.running) return { status: 'superseded' }
    const isGet = request.method === 'get'
    const isAtUnshownEntry = last && last.key !== guest.shownEntry()?.key
    const isRepeat =
      isGet && (!!engine.getSnapshot().layer || isSameUrl(request.fullPath, settings.history.url()))
    const replace =
      !intent.push && (intent.replace || (intent.redirects && isAtUnshownEntry) || isRepeat)
    const made = new Davis.Request(toDavisOptions(request))
    asked = { ...intent, replace }
    ending = { status: 'done' }
    try {
      Davis.location[replace ? 'replace' : 'assign'](made, { silent: !!intent.silent })
    } finally {
      asked = undefined
    }
    return ending ?? { status: 'done' }
  }

  guest.keepAddress({ take, refuse })
  engine.logger = app.logger
  // Plain links and forms are Davis's.
  engine.listen = () => {}
  engine.bind('start', () => {
    if (guest.isUnrouted()) last = guest.shownEntry()
    startApp()
  })
  engine.bind('stop', () => {
    if (hasStartedApp) app.stop()
    hasStartedApp = false
  })
  return engine
}
