import { methodOf, submit } from '../data/submit.js'
import { windowOf } from '../history/window.js'
import { whenStaying } from '../navigation/document-load.js'
import type { Core } from '../navigation/core.js'
import { fromHistory, fromHref } from '../request/address.js'
import type { NavigateOptions } from '../request/request.js'
import { hasRoute } from '../routing/routes.js'
import type { Field } from '../url/fields.js'
import { formAttribute, formMatches, readFields } from './forms.js'
import { targetsThisWindow } from './links.js'

/** For each form whose latest submit is pending, all that another must share with it to be a double. */
const pending = new WeakMap<HTMLFormElement, unknown[]>()

/** Equal for equal fields. An empty file input gives a new file, dated now, on every read. */
function signatureOf(fields: Field[]): string {
  const signOf = ({ name, size, lastModified }: File): unknown => [name, size, name && lastModified]
  return JSON.stringify(
    fields.map(([name, value]) => [name, typeof value === 'string' ? value : signOf(value)]),
  )
}

/** The options of a form. */
export interface FormOptions extends NavigateOptions {
  /** While a submission is pending, another is dropped whatever its fields. */
  exclusive?: boolean | undefined
}

/** Routes a submit if it is the app's. Gives the method and path of one that would be, if it had a route. */
export function routeSubmit(
  core: Core,
  event: SubmitEvent,
  getOptions: (form: HTMLFormElement) => FormOptions,
): [method: string, to: string] | void {
  const form = event.target as HTMLFormElement
  const { submitter } = event
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? formAttribute(form, name)
  const written = read('method')?.toLowerCase()
  const action = read('action')
  const to = action ? fromHref(core.settings, action) : fromHistory(core.settings)
  if (
    event.defaultPrevented ||
    !to ||
    to.startsWith('//') ||
    written === 'dialog' ||
    !targetsThisWindow(read('target'), windowOf(core.settings.history)) ||
    formMatches(form, '[data-native],[rel~=external i]') ||
    submitter?.matches('[data-native]')
  ) {
    return
  }

  // The browser sends a form with any other method as a GET.
  const method = written === 'post' ? written : 'get'
  const values = readFields(form, submitter)
  const meant = methodOf(method, values)
  if (!core.settings.handleRouteNotFound && !hasRoute(core.routes, meant, to)) return [meant, to]
  event.preventDefault()

  const submission = [submitter, method, to, signatureOf(values)]
  const options = getOptions(form)
  if (pending.get(form)?.every((part, index) => options.exclusive || part === submission[index]))
    return
  pending.set(form, submission)
  const release = (): unknown => pending.get(form) === submission && pending.delete(form)
  void submit(core, { method, to, values, options, form }).then(() => whenStaying(core, release))
}
