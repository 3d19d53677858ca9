// What the page of a form that was sent with no script shows of it.
import { isSameForm, type Sent, type SentSeed } from '@miles-router/engine/bindings'
import type { Carrier } from './carrier.js'
import type { Mutated } from './mutation.js'
import { isNotFound, toPublic, toPublicError } from './public-error.js'
import type { Posted } from './read-form.js'
import { watchFields } from './sent-fields.js'

export interface Answer extends Sent {
  status: number
  /** Where the page has changed so that no form has the id, goes by method and action. Gives whether. */
  loosen(): boolean
  seed(): SentSeed
}

/** Gives nothing where there is nothing to show. */
export function createAnswer(
  { outcome, to }: Mutated,
  { fields, form, method }: Posted,
  carrier: Carrier,
  onError: (error: unknown) => void,
): Answer | undefined {
  const isHalted = outcome.status === 'halted'
  let { error } = outcome
  let result: unknown
  try {
    result = carrier.admit(outcome.result, `The handler of ${method.toUpperCase()} ${to}`)
  } catch (thrown) {
    error = thrown
  }
  const hasFailed = error !== undefined
  if (result === undefined && !hasFailed && !isHalted) return undefined
  if (hasFailed && !isNotFound(error)) onError(error)

  const { formData, read } = watchFields(fields)
  let mark = form
  let [isFound, hasLookalike] = [false, false]
  const failure = isNotFound(error) ? 404 : 500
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
    loosen() {
      if (isFound || !hasLookalike) return false
      mark = { ...mark, id: undefined }
      return true
    },
    seed: () => ({
      ...carrier.pack(result),
      error: hasFailed ? toPublic(error) : undefined,
      form: mark,
      to,
      fields: read(),
    }),
  }
}
