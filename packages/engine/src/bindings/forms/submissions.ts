import type { App } from '../../app/types.js'
import { submit } from '../../data/submit.js'
import { readSubmitted } from '../../dom/submitted.js'
import { featureOf } from '../../navigation/core.js'
import type { Outcome } from '../../navigation/outcome.js'
import type { Owned } from '../../owned.js'
import { isMutation, type Navigation, type RouteRequest } from '../../request/request.js'
import { withoutHash } from '../../url/split.js'
import type { FormMark, ServedSubmission } from '../hydration/data.js'
import type { Binding } from '../types.js'
import { type FormHandle, handles } from './send.js'

/** Where a submission stands. */
export interface Submission<Result = unknown> {
  /** True until the handler has finished and the page has loaded what follows from it. */
  pending: boolean
  /** What was sent: while that is pending, after it has failed, and where a server has handled it. */
  formData: FormData | undefined
  /** What the handler returned. */
  result: Result | undefined
  /** What the handler threw. */
  error: unknown
}

/** A submission that a server has handled. */
export interface Sent {
  submission: Submission
  isFrom(form: FormMark): boolean
}

export const isSameForm = (sent: FormMark, form: FormMark): boolean =>
  sent.method === form.method && sent.action === form.action && (!sent.id || sent.id === form.id)

export function toSent({ form, fields, data: result, error }: ServedSubmission): Sent {
  const formData = new FormData()
  for (const field of fields) formData.append(...field)
  const submission = { pending: false, formData, result, error }
  return { submission, isFrom: (other) => isSameForm(form, other) }
}

/** What a server that takes forms says of its page. */
export interface ServedPage {
  page: string
  sent: Sent | undefined
  hasInnerRoutes?: boolean | undefined
}

/** Owns the latest submission of each handle, and of the app. With no handle, the app's is meant. */
export interface Submissions {
  read(handle?: FormHandle): Submission
  /** Whoever watches is taken to display errors, which are then not reported. */
  watch(handle: FormHandle | undefined, listener: () => void): () => void
  /** Submits as the app does, on behalf of a handle. */
  submitAs(handle: FormHandle, ...args: Parameters<App['submit']>): Promise<Outcome>
  /** How a submission stood before it ended. */
  startOf(submission: Submission): Submission | undefined

  /** Set where the page is from a server that takes forms. */
  readonly served: ServedPage | undefined
  restore(served: ServedPage): void
  /** Gives a handle the server's submission, if that came from its form. */
  recognise(handle: FormHandle, form: FormMark): void
  /** What the server's render has read. */
  readServed(handle?: FormHandle): Submission
}

const IDLE: Submission = {
  pending: false,
  formData: undefined,
  result: undefined,
  error: undefined,
}

/** Whether a page is another than the one before. Refining the query in place leaves it the same. */
function isNewPage({ method, path, fullPath, from = '', navigation }: RouteRequest): boolean {
  if (method !== 'get' || withoutHash(fullPath) === withoutHash(from)) return false
  return navigation.type !== 'replace' || path !== from.replace(/[?#].*/s, '')
}

function trackSubmissions({ app, core }: Binding): Submissions {
  const latest = new WeakMap<object, Submission>()
  /** All that a request is the submission of: the app, and the handles of its form and of its caller. */
  const sourcesOf = new WeakMap<Navigation, object[]>()
  /** For each submission that has ended on the current page, how it began. */
  let ended = new WeakMap<Submission, Submission>()
  const watchers = new Map<object, Set<() => void>>()
  const servedTo = new WeakMap<FormHandle, Submission>()
  let caller: FormHandle | undefined

  function notify(sources: Iterable<object>): void {
    for (const source of sources) watchers.get(source)?.forEach((listener) => listener())
  }

  function track({ form, formData, navigation }: RouteRequest, outcome: Promise<Outcome>): void {
    const sources = [app, handles.get(form!), caller].filter((source) => !!source)
    const started = { ...IDLE, pending: true, formData }
    caller = undefined
    sourcesOf.set(navigation, sources)
    for (const source of sources) latest.set(source, started)
    notify(sources)
    void outcome.then(({ status, result, error }) =>
      core.documentLoad.whenStaying(() => {
        const end = { ...IDLE, formData: status === 'done' ? undefined : formData, result, error }
        ended.set(end, started)
        for (const source of sources) if (latest.get(source) === started) latest.set(source, end)
        notify(sources)
      }),
    )
  }

  // The first component to ask may mount while a form is already on its way.
  for (const { request, outcome } of core.runs.active) if (request.formData) track(request, outcome)
  app.bind('submit', track)
  app.bind('commit', (request) => {
    if (!isNewPage(request) || (request.isForPageLoad && submissions.served?.sent)) return
    ended = new WeakMap()
    notify(watchers.keys())
  })
  app.bind('routeError', (request) => {
    const sources = isMutation(request.method) ? sourcesOf.get(request.navigation) : undefined
    request.errorShown ||= !!sources?.some((source) => watchers.has(source))
  })

  function give(handle: FormHandle, submission: Submission): void {
    servedTo.set(handle, submission)
    latest.set(handle, submission)
  }

  const submissions: Owned<Submissions> = {
    served: undefined,
    restore(served) {
      const { sent } = (submissions.served = served)
      if (!sent) return
      ended.set(sent.submission, sent.submission)
      give(app, sent.submission)
    },
    recognise(handle, form) {
      const sent = submissions.served?.sent
      if (sent?.isFrom(form)) give(handle, sent.submission)
    },
    readServed: (handle = app) => servedTo.get(handle) ?? IDLE,
    read(handle = app) {
      const submission = latest.get(handle)
      return submission && (submission.pending || ended.has(submission)) ? submission : IDLE
    },
    watch(handle = app, listener) {
      const listeners = watchers.get(handle) ?? new Set()
      watchers.set(handle, listeners.add(listener))
      return () => {
        if (listeners.delete(listener) && !listeners.size) watchers.delete(handle)
      }
    },
    submitAs(handle, method, to, fields, options) {
      caller = handle
      const outcome = submit(core, { method, to, ...readSubmitted(fields), options })
      caller = undefined
      return outcome
    },
    startOf: (submission) => ended.get(submission),
  }
  return submissions
}

export const submissionsOf = (binding: Binding): Submissions =>
  featureOf(binding.core, 'submissions', () => trackSubmissions(binding))
