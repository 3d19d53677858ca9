import type { RouteRequest } from '../../request/request.js'
import { encodeFields } from '../../url/query.js'
import { appendQuery, stringifyData } from '../query.js'
import { isRecord } from '../../url/fields.js'
import type { DavisRequest, DavisRequestOptions } from '../types/request.js'
import type { DavisStatic } from '../types/static.js'

/** An engine's request in Davis's terms, where fields and a state's data are all in the query. */
export function toDavisOptions(request: RouteRequest): DavisRequestOptions {
  const { method, path, formData, state, title, isForPageLoad } = request
  // Davis would read a plus in the path as a space.
  let fullPath = path.replaceAll('+', '%2B') + request.fullPath.slice(path.length)
  if (method === 'state')
    fullPath = appendQuery(fullPath, stringifyData(isRecord(state) ? state : {}))
  else if (method !== 'get' && formData) {
    const fields = [...formData].filter(([, value]) => typeof value === 'string')
    fullPath = appendQuery(fullPath.replace(/#.*/, ''), encodeFields(fields))
  }
  return { method, fullPath, title, forPageLoad: isForPageLoad, keepsMethod: true }
}

/** A request for the filters alone. The one before it goes stale only when a real one follows. */
export function createProbe(Davis: DavisStatic, options: DavisRequestOptions): DavisRequest {
  const previous = Davis.Request.prev
  Davis.Request.prev = null
  try {
    const probe = new Davis.Request(options)
    probe.makeStale = (next) => previous?.makeStale(next)
    return probe
  } finally {
    Davis.Request.prev ??= previous
  }
}
