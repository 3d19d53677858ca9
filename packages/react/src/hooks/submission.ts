import type { App } from '@miles-router/engine'
import { type FormHandle, type Submission, submissionsOf } from '@miles-router/engine/bindings'
import { useCallback, useContext, useState, useSyncExternalStore } from '../react.js'
import { FormContext, type Router, useRouter } from '../context.js'
import { useLagging } from './internal.js'

function useSubmissionOf({ binding }: Router, handle: FormHandle | undefined): Submission {
  const submissions = submissionsOf(binding)
  const watch = useCallback(
    (listener: () => void) => submissions.watch(handle, listener),
    [submissions, handle],
  )
  const read = (): Submission => submissions.read(handle)
  const live = useSyncExternalStore(watch, read, () => submissions.readServed(handle))
  // It starts at once, and ends in the render that shows what follows from it.
  const lagging = useLagging(live)
  if (live.pending || live === lagging) return live
  return submissions.startOf(live) ?? lagging
}

/** The latest submission of the enclosing `Form` or, outside forms, of the app. */
export function useSubmission<Result = unknown>(): Submission<Result> {
  return useSubmissionOf(
    useRouter('useSubmission()'),
    useContext(FormContext),
  ) as Submission<Result>
}

/** The app's `submit`, and the latest submission that this component has made with it. */
export function useSubmit<Result = unknown>(): [
  submit: App['submit'],
  submission: Submission<Result>,
] {
  const router = useRouter('useSubmit()')
  const submissions = submissionsOf(router.binding)
  const [handle] = useState<FormHandle>({})
  const submit = useCallback<App['submit']>(
    (...args) => submissions.submitAs(handle, ...args),
    [submissions, handle],
  )
  return [submit, useSubmissionOf(router, handle) as Submission<Result>]
}
