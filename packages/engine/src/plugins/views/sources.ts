import { decodeHtml } from '../support/decode-html.js'
import type { ReadyView, View } from './types.js'

/** Loads the views that are fetched or imported, once each. */
export interface Sources {
  /** Gives a promise only if there is something to wait for. A failure is tried again next time. */
  load(view: View): Promise<unknown> | undefined
  /** A view that has loaded. */
  read(view: View): ReadyView
}

type Source = Exclude<View, ReadyView>

const isSource = (view: View): view is Source => typeof view === 'object' && !('html' in view)

/** `root` is what the URL of a template is relative to, the same from every page. */
export function createSources(root: string): Sources {
  const loading = new WeakMap<Source, Promise<unknown>>()
  const loaded = new WeakMap<Source, ReadyView>()

  async function fetchView(source: Source): Promise<ReadyView> {
    if ('url' in source) {
      const response = await fetch(new URL(source.url, root))
      if (!response.ok) throw new Error(`The view ${source.url} answered ${response.status}`)
      return { html: (await decodeHtml(response)).html }
    }
    if (typeof source.lazy !== 'function') {
      throw new TypeError('A view that is an object needs html, url or lazy')
    }
    const module = await source.lazy()
    const isModule = typeof module === 'object' && module && 'default' in module
    const view = (source.element ?? (isModule ? module.default : module)) as View | undefined
    if (!view || (isSource(view) && !('url' in view || 'lazy' in view))) {
      throw new TypeError('A lazy view needs a default export, or the name of its element')
    }
    return isSource(view) ? fetchView(view) : view
  }

  return {
    load(view) {
      if (!isSource(view) || loaded.has(view)) return undefined
      if (!loading.has(view)) {
        const done = fetchView(view).then((ready) => loaded.set(view, ready))
        loading.set(
          view,
          done.finally(() => loading.delete(view)),
        )
      }
      return loading.get(view)
    },
    read: (view) => (isSource(view) ? loaded.get(view)! : view),
  }
}
