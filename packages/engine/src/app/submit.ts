import { explain } from '../dev.js'
import { submit } from '../data/submit.js'
import { readFields } from '../dom/forms.js'
import type { Core } from '../navigation/core.js'
import type { Outcome } from '../navigation/outcome.js'
import { type Field, flattenFields } from '../url/fields.js'
import type { App } from './types.js'

/** The app's `submit`, whose `fields` may be an object, pairs, a form or the button that submits one. */
export function submitFields(
  core: Core,
  ...[method, to, fields, options]: Parameters<App['submit']>
): Promise<Outcome> {
  // By its tag, as it may be of another window, and a form's fields shadow its members.
  const kind = /^\[object HTML(\w*)Element/.exec(Object.prototype.toString.call(fields))?.[1]
  const button = kind === undefined || kind === 'Form' ? undefined : (fields as HTMLButtonElement)
  const form = kind === 'Form' ? (fields as HTMLFormElement) : (button?.form ?? undefined)
  const isBadMethod = typeof method !== 'string'

  function* read(): Generator<Field> {
    if (isBadMethod) {
      throw new TypeError(explain('invalid method', method))
    }
    if (form) yield* readFields(form, /^(submit|image)$/.test(button?.type ?? '') ? button : null)
    else if (button) throw new TypeError(explain('no form', button.localName))
    else yield* Symbol.iterator in fields! ? (fields as Field[]) : flattenFields(fields!)
  }
  const values = fields || isBadMethod ? { [Symbol.iterator]: read } : undefined
  return submit(core, { method: String(method), to, values, form, options })
}
