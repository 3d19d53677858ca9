import type { Submitted } from '../data/submit.js'
import type { Field } from '../url/fields.js'
import { readFields } from './forms.js'

/** What `submit` is to send for its `fields`, which may be a form or the button that submits one. */
export function readSubmitted(fields: object | undefined): Pick<Submitted, 'values' | 'form'> {
  // By its tag, as it may be of another window, and a form's fields shadow its members.
  const kind = /^\[object HTML(\w*)Element/.exec(Object.prototype.toString.call(fields))?.[1]
  if (kind === undefined) return { values: fields }
  const submitter = kind === 'Form' ? undefined : (fields as HTMLButtonElement)
  const form = submitter ? (submitter.form ?? undefined) : (fields as HTMLFormElement)

  // Read within the request, so that a refusal is its outcome.
  function* read(): Generator<Field> {
    if (!form) throw new TypeError(`Cannot submit a <${submitter!.localName}> that is in no form`)
    yield* readFields(form, /^(submit|image)$/.test(submitter?.type ?? '') ? submitter : null)
  }
  return { values: { [Symbol.iterator]: read }, form }
}
