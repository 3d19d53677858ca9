import { loadChunk } from '../../dom/load-chunk.js'
import type { Match, Plugin, Snapshot } from '../../index.js'
import { all, attempt, type MaybePromise } from '../../maybe-async.js'
import { whileOnPage } from '../support/while-running.js'
import { createSources } from './sources.js'
import { createStack, type Wanted } from './stack.js'
import type { View, ViewsOptions } from './types.js'

function findOutlet(outlet: ViewsOptions['outlet']): Element {
  if (typeof outlet === 'object') return outlet
  const found = outlet
    ? document.querySelector(outlet)
    : (document.querySelector('[data-outlet]') ?? document.getElementById('app'))
  if (!found) throw new Error(`views() found no outlet: nothing is ${outlet ?? '[data-outlet]'}`)
  return found
}

/** Renders each route's `view` in the outlet, inside the views of its scopes. */
export function views({ outlet, error: showError }: ViewsOptions = {}): Plugin {
  return function () {
    if (typeof document === 'undefined') return
    const sources = createSources(
      new URL(this.settings.base.replace(/\/?$/, '/'), location.href).href,
    )
    const page = createStack((nodes) => findOutlet(outlet).replaceChildren(...nodes))
    const layer = createStack((nodes) => findOutlet(outlet).append(...nodes))

    const loadView = ({ route, request }: Match): Promise<unknown> | undefined => {
      const view = route.view as View | undefined
      const loading = view && sources.load(view)
      if (!loading || !(typeof view === 'object' && 'lazy' in view)) return loading || undefined
      return loadChunk(this.settings.history, request, `view ${route.path}`, () => loading)
    }
    const load = (matches: readonly Match[]): MaybePromise<unknown> => all(matches.map(loadView))

    /** The views of one method's matches, down to the first whose loader has failed. */
    function wantedOf({ matches }: Snapshot, method: string): Wanted[] {
      const wanted: Wanted[] = []
      for (const match of matches.filter(({ route }) => route.method === method)) {
        const { route, error, request } = match
        if (error === undefined) {
          if (route.view) wanted.push({ match, view: sources.read(route.view as View) })
          continue
        }
        if (showError) wanted.push({ match, view: () => showError(error, request) })
        break
      }
      return wanted
    }

    whileOnPage(this, ({ on, onStop }) => {
      let shown: Snapshot | undefined

      const show = (): MaybePromise<unknown> => {
        const snapshot = (shown = this.getSnapshot())
        const { request } = snapshot
        if (!request) return undefined
        const showLayer = (): MaybePromise<unknown> =>
          shown === snapshot && layer.show(wantedOf(snapshot, 'state'), snapshot.layer ?? request)
        // A layer that closes goes at once, and one that opens comes after its page.
        if (!snapshot.layer) void showLayer()
        return attempt(
          () => page.show(wantedOf(snapshot, 'get'), request),
          () => snapshot.layer && showLayer(),
        )
      }

      // The plugin may have come too late for the `load` event of what is shown.
      const loadAndShow = (): MaybePromise<unknown> => {
        try {
          return attempt(
            () => load(this.getSnapshot().matches),
            () => this.running && show(),
          )
        } catch (error) {
          // A throw would only be reported. A rejection fails the request, so no handler runs.
          return Promise.reject(error)
        }
      }

      /** For changes that cannot fail a request. */
      const showAside = (): MaybePromise<unknown> =>
        attempt(
          loadAndShow,
          () => {},
          (error) => this.logger.error(error),
        )

      on('load', ({ method }, matches) => ['get', 'state'].includes(method) && load(matches))
      on('commit', loadAndShow)
      on('move', showAside)
      on('routeError', (request, _, error) => {
        const hasMatch = this.getSnapshot().matches.some((match) => match.error === error)
        if (showError && hasMatch) request.errorShown = true
      })
      on('update', showAside)
      onStop(() => {
        page.cancel()
        layer.cancel()
      })
      // The app may be showing a page already.
      void showAside()
    })
  }
}
