import { fromHistory, fromHref } from '../app/address.js'
import type { Core } from '../app/core.js'
import type { NavigateOptions } from '../navigation/request.js'
import { methodOf, submit } from '../navigation/submit.js'
import type { Field } from '../url/fields.js'
import { formAttribute, formMatches, readFields } from './forms.js'
import { targetsThisWindow } from './links.js'
import { hasRoute, optionsOf } from './route-link.js'

/** Equal for equal fields. An empty file input gives a new file, dated now, on every read. */
function signatureOf(fields: Field[]): string {
  return JSON.stringify(fields, (_, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.name && value.lastModified] : value,
  )
}

/** Routes a submit if it is the app's. `options` stand in for the form's data attributes. */
export function routeSubmit(core: Core, event: SubmitEvent, options?: NavigateOptions): void {
  const form = event.target as HTMLFormElement
  const { submitter } = event
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? formAttribute(form, name)
  const written = read('method')?.toLowerCase()
  const action = read('action')
  const to = action ? fromHref(core, action) : fromHistory(core, core.settings.history.url())
  if (
    event.defaultPrevented ||
    !to ||
    to.startsWith('//') ||
    written === 'dialog' ||
    !targetsThisWindow(read('target')) ||
    formMatches(form, '[data-native],[rel~=external i]') ||
    submitter?.matches('[data-native]')
  ) {
    return
  }

  // The browser sends a form with any other method as a GET.
  const method = written === 'post' ? written : 'get'
  const fields = readFields(form, submitter)
  if (!core.settings.handleRouteNotFound && !hasRoute(core, methodOf(method, fields), to)) return
  event.preventDefault()

  const { submissions } = core
  const submission = [form, submitter, method, to, signatureOf(fields)]
  for (const other of submissions) {
    if (other.every((part, index) => part === submission[index])) return
  }
  submissions.add(submission)
  void submit(core, method, to, fields, options ?? optionsOf(core, form), form).then(() =>
    submissions.delete(submission),
  )
}
