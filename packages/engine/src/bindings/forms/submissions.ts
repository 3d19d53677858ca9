import type { App } from '../../app/types.js'
import { submitFields } from '../../app/submit.js'
import { featureOf } from '../../navigation/core.js'
import { whenStaying } from '../../navigation/document-load.js'
import type { Outcome } from '../../navigation/outcome.js'
import { isMutation, type Navigation, type RouteRequest } from '../../request/request.js'
import { withoutHash } from '../../url/split.js'
import type { Binding } from '../types.js'
import { type FormHandle, handles } from './send.js'
import { servedFormsOf, type Submission } from './served.js'

/** Owns the latest submission of each handle, and of the app. With no handle, the app's is meant. */
export interface Submissions {
  read(handle?: FormHandle): Submission
  /** Whoever watches is taken to display errors, which are then not reported. */
  watch(handle: FormHandle | undefined, listener: () => void): () => void
  /** Submits as the app does, on behalf of a handle. */
  submitAs(handle: FormHandle, ...args: Parameters<App['submit']>): Promise<Outcome>
  /** How a submission stood before it ended. */
  startOf(submission: Submission): Submission | undefined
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

function trackSubmissions(binding: Binding): Submissions {
  const { app, core } = binding
  const forms = servedFormsOf(binding)
  const latest = new WeakMap<object, Submission>()
  /** All that a request is the submission of: the app, and the handles of its form and of its caller. */
  const sourcesOf = new WeakMap<Navigation, object[]>()
  /** For each submission that has ended on the current page, how it began. */
  let ended = new WeakMap<Submission, Submission>()
  const watchers = new Map<object, Set<() => void>>()
  let isFirstPage = core.pages.page?.request.isForPageLoad ?? true
  let caller: FormHandle | undefined

  const readServed = (handle?: FormHandle): Submission =>
    ((!handle || forms.senders.has(handle)) && forms.served?.sent?.submission) || IDLE

  function notify(sources: Iterable<object>): void {
    for (const source of sources) watchers.get(source)?.forEach((listener) => listener())
  }

  /** `ending` is for a submission that was over before anything asked. */
  function track(
    { form, formData, navigation }: RouteRequest,
    outcome: Promise<Outcome>,
    ending?: Outcome,
  ): void {
    const sources = [app, handles.get(form!), caller].filter((source) => !!source)
    const started = { ...IDLE, pending: true, formData }
    caller = undefined
    sourcesOf.set(navigation, sources)
    for (const source of sources) latest.set(source, started)
    notify(sources)

    function finish({ status, result, error }: Outcome): void {
      const end = { ...IDLE, formData: status === 'done' ? undefined : formData, result, error }
      ended.set(end, started)
      for (const source of sources) if (latest.get(source) === started) latest.set(source, end)
      notify(sources)
    }
    if (ending) finish(ending)
    else void outcome.then((settled) => whenStaying(core, () => finish(settled)))
  }

  // The first component to ask may mount while a form is on its way, or when it has been answered.
  const { request, outcome, ending, page } = binding.lastSubmit ?? {}
  if (request && (!ending || page === core.pages.page?.request.path))
    track(request, outcome!, ending)
  app.bind('submit', track)
  app.bind('commit', (request) => {
    if (!isNewPage(request) || (request.isForPageLoad && forms.served?.sent)) return
    isFirstPage = false
    ended = new WeakMap()
    notify(watchers.keys())
  })
  app.bind('routeError', (request) => {
    const sources = isMutation(request.method) ? sourcesOf.get(request.navigation) : undefined
    request.errorShown ||= !!sources?.some((source) => watchers.has(source))
  })

  const submissions: Submissions = {
    readServed,
    read(handle) {
      const own = latest.get(handle ?? app)
      if (own) return own.pending || ended.has(own) ? own : IDLE
      return isFirstPage ? readServed(handle) : IDLE
    },
    watch(handle = app, listener) {
      const listeners = watchers.get(handle) ?? new Set()
      watchers.set(handle, listeners.add(listener))
      return () => {
        if (listeners.delete(listener) && !listeners.size) watchers.delete(handle)
      }
    },
    submitAs(handle, ...args) {
      caller = handle
      const outcome = submitFields(core, ...args)
      caller = undefined
      return outcome
    },
    startOf: (submission) => ended.get(submission),
  }
  return submissions
}

export const submissionsOf = (binding: Binding): Submissions =>
  featureOf(binding.core, 'submissions', () => trackSubmissions(binding))
