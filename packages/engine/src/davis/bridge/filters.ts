import type { FilterKind } from '../../request/route.js'
import { decode } from '../../url/decode.js'
import { pathOf } from '../../url/split.js'
import type { DavisApp } from '../types/app.js'
import type { DavisRequest } from '../types/request.js'
import type { DavisRoute } from '../types/router.js'

/** A slash would split a segment in two, and a line break is no match for Davis's `.`. */
const decodeInSegment = (escaped: string): string =>
  decodeURIComponent(escaped).replace(/[/%\n\r\u2028\u2029]/, () => escaped)

/** The ways in which a filter may spell a path that the engine takes for the same as `fullPath`. */
function spellingsOf(fullPath: string): Set<string> {
  const decoded = decode(pathOf(fullPath), decodeInSegment)
    .normalize()
    .replace(/(?<=.)\/$/, '')
  return new Set([decoded, decoded.toLowerCase(), decoded.replace(/[^!-~]+/g, encodeURI)])
}

/** A filter that sees the path in the spelling that it matched, and so gets its captures. */
function underSpelling(filter: DavisRoute, spelling: string): DavisRoute {
  return Object.assign(Object.create(filter) as DavisRoute, {
    run(request: DavisRequest) {
      const { path } = request
      request.path = spelling
      try {
        return filter.run(request)
      } finally {
        request.path = path
      }
    },
  })
}

/** The filters that cover a request as it is written, or in any spelling of `fullPath`. */
export function filtersFor(
  app: DavisApp,
  kind: FilterKind,
  { method, path }: DavisRequest,
  fullPath: string,
): DavisRoute[] {
  const lookup = (spelling: string): DavisRoute[] =>
    app[kind === 'before' ? 'lookupBeforeFilter' : 'lookupAfterFilter'](method, spelling)
  const declared = [...lookup(path)]
  const runnable = [...declared]

  for (const spelling of spellingsOf(fullPath)) {
    // Each list is in declared order, so a new filter goes after the one that it follows there.
    let position = 0
    for (const filter of spelling === path ? [] : lookup(spelling)) {
      if (!declared.includes(filter)) {
        declared.splice(position, 0, filter)
        runnable.splice(position, 0, underSpelling(filter, spelling))
      }
      position = declared.indexOf(filter) + 1
    }
  }
  return runnable
}
