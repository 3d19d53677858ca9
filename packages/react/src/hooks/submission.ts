import type { Submission } from '@miles-router/engine/bindings'
import { useCallback, useContext, useSyncExternalStore } from 'react'
import { FormContext, useRouter } from '../context.js'

/** The latest submission of the enclosing `Form` or, outside forms, of the app. */
export function useSubmission<Result = unknown>(): Submission<Result> {
  const { submissions } = useRouter('useSubmission()').binding
  const handle = useContext(FormContext)
  const watch = useCallback(
    (listener: () => void) => submissions.watch(handle, listener),
    [submissions, handle],
  )
  const read = (): Submission => submissions.read(handle)
  // A server has seen no submission, just as a new handle has not.
  return useSyncExternalStore(watch, read, () => submissions.read({})) as Submission<Result>
}
