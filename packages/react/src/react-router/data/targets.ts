// From what `navigate` or `fetch` was given, to a path and a submission.
import {
  basesOf,
  createPath,
  namesIndex,
  resolveTo,
  stripBasename,
  withBasename,
  withIndex,
  withPaths,
} from '../model/paths.js'
import { routerError } from '../model/responses.js'
import type {
  DataRouteMatch,
  FormMethod,
  Future,
  Path,
  RouterNavigateOptions,
  RouterState,
  Submission,
  To,
} from '../model/types.js'

export const isMutation = (submission: Submission | undefined): submission is Submission =>
  !!submission && !/get/i.test(submission.formMethod)

/** The path, with the basename, that a target leads to from a route. No target means where that is. */
export function pathFor(
  { location, matches }: Pick<RouterState, 'matches'> & { location: Path },
  { basename, future }: { basename: string; future: Future },
  to: To | null,
  { fromRouteId, relative }: RouterNavigateOptions,
): Path {
  const depth = matches.findIndex(({ route }) => route.id === fromRouteId)
  const around = depth < 0 ? matches : matches.slice(0, depth + 1)
  const here = stripBasename(location.pathname, basename) ?? location.pathname
  const path = resolveTo(to || '.', basesOf(around, future), here, relative === 'path')
  if (to == null) Object.assign(path, { search: location.search, hash: location.hash })
  const isOwn = (!to || to === '.') && (depth >= 0 || !fromRouteId)
  if (isOwn) path.search = withIndex(path.search, around.at(-1)?.route.index)
  return withBasename(path, basename)
}

/** The route whose action or loader answers a submission or a fetch. */
export function targetMatch(matches: DataRouteMatch[], { search }: Path): DataRouteMatch {
  const last = matches.at(-1)!
  return last.route.index && namesIndex(search) ? last : withPaths(matches).at(-1)!
}

function toSearchParams(formData: FormData): URLSearchParams {
  const asText = ([name, value]: [string, FormDataEntryValue]): string[] => [
    name,
    typeof value === 'string' ? value : value.name,
  ]
  return new URLSearchParams(Array.from(formData, asText))
}

function toFormData(body: unknown): FormData {
  if (body instanceof FormData) return body
  const formData = new FormData()
  for (const [name, value] of new URLSearchParams((body ?? '') as string))
    formData.append(name, value)
  return formData
}

/** Throws if the body cannot be written in that way. */
function readBody({ formEncType, formData, body }: RouterNavigateOptions): Partial<Submission> {
  if (body !== undefined && formEncType === 'application/json') {
    return { json: typeof body === 'string' ? JSON.parse(body) : body }
  }
  if (body !== undefined && formEncType === 'text/plain') {
    const hasFields = body instanceof FormData || body instanceof URLSearchParams
    const lines = hasFields
      ? Array.from(body as URLSearchParams, ([name, value]) => `${name}=${value}\n`)
      : [String(body)]
    return { text: lines.join('') }
  }
  return { formData: formData ?? toFormData(body) }
}

/** Where a request goes, and what it sends, or why it cannot. */
export interface SubmissionTarget {
  path: Path
  submission?: Submission | undefined
  error?: unknown
}

/** A GET's fields become its search. A fetcher's keeps naming an index route. */
export function readSubmission(
  path: Path,
  options: RouterNavigateOptions,
  future: Future,
  isFetcher?: boolean,
): SubmissionTarget {
  if (options.formData == null && options.body === undefined) return { path }
  const formMethod = (options.formMethod ?? 'get').toUpperCase() as FormMethod
  if (!/^(GET|POST|PUT|PATCH|DELETE)$/.test(formMethod)) {
    return { path, error: routerError(405, `"${formMethod}" is no method of a form`) }
  }
  let body: Partial<Submission>
  try {
    body = readBody(options)
  } catch {
    return {
      path,
      error: routerError(400, `The body cannot be sent as ${options.formEncType ?? 'fields'}`),
    }
  }
  const submission: Submission = {
    formMethod:
      future.v7_normalizeFormMethod === false
        ? (formMethod.toLowerCase() as FormMethod)
        : formMethod,
    formAction: createPath({ ...path, hash: '' }),
    formEncType: options.formEncType ?? 'application/x-www-form-urlencoded',
    formData: undefined,
    json: undefined,
    text: undefined,
    ...body,
  }
  if (formMethod !== 'GET') return { path, submission }
  if (!body.formData)
    return { path, error: routerError(405, `A GET cannot send ${submission.formEncType}`) }
  const params = toSearchParams(body.formData)
  if (isFetcher && namesIndex(path.search)) params.append('index', '')
  return { path: { ...path, search: String(params) && `?${params}` }, submission }
}

/** The web request that a loader or an action gets. */
export function requestFor(url: URL, signal: AbortSignal, submission?: Submission): Request {
  if (!isMutation(submission)) return new Request(url, { signal })
  const { formMethod, formEncType, formData, json, text } = submission
  const init = { method: formMethod.toUpperCase(), signal }
  if (formEncType === 'application/json' && !formData) {
    return new Request(url, {
      ...init,
      body: JSON.stringify(json),
      headers: { 'Content-Type': formEncType },
    })
  }
  const isEncoded = formData && formEncType === 'application/x-www-form-urlencoded'
  return new Request(url, {
    ...init,
    body: isEncoded ? toSearchParams(formData) : (formData ?? text!),
  })
}
