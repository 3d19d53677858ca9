// The result of a form that was sent with no script, as its page shows it.
import { isSameForm, type Sent, type ServedSubmission } from '@miles-router/engine/bindings'
import type { DataStream } from './data-stream.js'
import type { Mutated } from './mutation.js'
import { statusOf, toPublic, toPublicError } from './public-error.js'
import type { Posted } from './read-form.js'
import { watchFields } from './sent-fields.js'

export interface FormResult extends Sent {
  status: number
  /** If no form has the id any more, matches by method and action. Returns true if it now does. */
  matchWithoutId(): boolean
  serialize(): ServedSubmission
}

/** Gives nothing where there is nothing to show. */
export function createFormResult(
  { outcome, to }: Mutated,
  { fields, form, method }: Posted,
  dataStream: DataStream,
  onError: (error: unknown) => void,
): FormResult | undefined {
  const isHalted = outcome.status === 'halted'
  let { error } = outcome
  let result: unknown
  try {
    result = dataStream.prepare(outcome.result, `The handler of ${method.toUpperCase()} ${to}`)
  } catch (thrown) {
    error = thrown
  }
  const hasFailed = error !== undefined
  if (result === undefined && !hasFailed && !isHalted) return undefined
  if (hasFailed && statusOf(error) >= 500) onError(error)

  const { formData, read } = watchFields(fields)
  let mark = form
  let [isFound, hasLookalike] = [false, false]
  const failure = statusOf(error)
  return {
    status: hasFailed ? failure : isHalted ? 403 : 200,
    submission: {
      pending: false,
      formData,
      result,
      error: hasFailed ? toPublicError(error) : undefined,
    },
    isFrom(other) {
      isFound ||= isSameForm(mark, other)
      hasLookalike ||= isSameForm({ ...mark, id: undefined }, other)
      return isSameForm(mark, other)
    },
    matchWithoutId() {
      if (isFound || !hasLookalike) return false
      mark = { ...mark, id: undefined }
      return true
    },
    serialize: () => ({
      ...dataStream.serialize(result),
      error: hasFailed ? toPublic(error) : undefined,
      form: mark,
      to,
      fields: read(),
    }),
  }
}
