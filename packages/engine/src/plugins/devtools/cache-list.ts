import type { App } from '../../index.js'
import type { Hooks } from '../../navigation/core.js'
import type { CachedPage } from '../../navigation/reuse.js'
import { element, masked, note, shorten, tag } from './elements.js'

/** What has been prefetched, and what `dataCache` holds. */
export function renderCache(app: App, hooks: Hooks, showsValues: boolean): Node[] {
  const rowOf = (url: string, kind: string, age?: string): HTMLElement =>
    element(
      'li',
      { class: 'route' },
      element('code', {}, shorten(showsValues ? url : masked(url))),
      tag(kind),
      age && element('small', {}, age),
    )
  const pages = hooks.collect('inspect').flat() as CachedPage[]
  const rows = [
    ...pages
      .toReversed()
      .map(({ url, time }) =>
        rowOf(url, 'data', `loaded ${Math.round((Date.now() - time) / 1000)} s ago`),
      ),
    ...app.cache.info().urls.map((url) => rowOf(url, 'prefetched')),
  ]
  return [rows.length ? element('ul', {}, ...rows) : note('The cache is empty.')]
}
