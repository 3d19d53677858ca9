// What a server that takes forms says of its page, and of the form that the page answers.
import { featureOf } from '../../navigation/core.js'
import type { FormMark, ServedSubmission } from '../hydration/data.js'
import type { Binding } from '../types.js'
import type { FormHandle } from './send.js'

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

export interface ServedForms {
  /** Set where the page is from such a server. */
  served?: ServedPage
  /** The handles of the forms that its submission came from. */
  readonly senders: WeakSet<FormHandle>
}

export const servedFormsOf = ({ core }: Binding): ServedForms =>
  featureOf(core, 'servedForms', () => ({ senders: new WeakSet() }))
