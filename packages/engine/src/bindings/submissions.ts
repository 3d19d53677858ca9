import type { App } from '../app/types.js'
import { isMutation } from '../navigation/winners.js'

/** Where a submission stands. */
export interface Submission<Result = unknown> {
  /** True until the handler has finished and the page has loaded what follows from it. */
  pending: boolean
  /** What was sent, while that is pending and after it has failed. */
  formData: FormData | undefined
  /** What the handler returned. */
  result: Result | undefined
  /** What the handler threw. */
  error: unknown
}

/** Names the submissions of one form, which is known once it has been submitted. */
export interface FormHandle {
  form?: HTMLFormElement
}

/** The latest submission of each form, and of the app. With no handle, the app's is meant. */
export interface Submissions {
  read(handle?: FormHandle): Submission
  /** Whoever watches is taken to display errors, which are then not reported. */
  watch(handle: FormHandle | undefined, listener: () => void): () => void
}

const IDLE: Submission = {
  pending: false,
  formData: undefined,
  result: undefined,
  error: undefined,
}

export function trackSubmissions(app: App): Submissions {
  const latest = new WeakMap<object, Submission>()
  const watchers = new Map<() => void, FormHandle | undefined>()
  const notify = (): void => watchers.forEach((_, listener) => listener())

  app.bind('submit', ({ form, formData }, outcome) => {
    const sources = form ? [app, form] : [app]
    const started = { ...IDLE, pending: true, formData }
    for (const source of sources) latest.set(source, started)
    notify()
    void outcome.then(({ status, result, error }) => {
      const ended = { ...IDLE, formData: status === 'done' ? undefined : formData, result, error }
      for (const source of sources) if (latest.get(source) === started) latest.set(source, ended)
      notify()
    })
  })
  app.bind('routeError', (request) => {
    request.errorShown ||=
      isMutation(request.method) &&
      [...watchers.values()].some((handle) => !handle || (handle.form ?? handle) === request.form)
  })

  return {
    read: (handle) => latest.get(handle ? (handle.form ?? handle) : app) ?? IDLE,
    watch(handle, listener) {
      watchers.set(listener, handle)
      return () => void watchers.delete(listener)
    },
  }
}
