import { formAttribute } from '../../dom/forms.js'
import type { RouteRequest } from '../../index.js'
import { encodeFields } from '../../url/query.js'

/** A submission's method and body, as the browser would send them. */
export function encodeSubmission(
  request: RouteRequest,
  submitter: Element | null | undefined,
): RequestInit {
  const { form, formData = new FormData() } = request
  const fields = [...formData]
  const hasFiles = fields.some(([, value]) => typeof value !== 'string')
  const enctype = form
    ? (submitter?.getAttribute('formenctype') ?? formAttribute(form, 'enctype'))?.toLowerCase()
    : hasFiles && 'multipart/form-data'
  const method = form || formData.has('_method') ? 'POST' : request.method.toUpperCase()
  if (enctype === 'multipart/form-data') return { method, body: formData }

  const isPlain = enctype === 'text/plain'
  const text = isPlain
    ? fields.map(([name, value]) => `${name}=${typeof value === 'string' ? value : value.name}\r\n`)
    : [encodeFields(fields)]
  const type = isPlain ? enctype : 'application/x-www-form-urlencoded'
  return { method, body: new Blob(text, { type }) }
}

/** The submitted form is gone, and the focus with it. It goes to what the server has to say. */
export function focusAnswer(region: Element): void {
  const target = ['[autofocus]', '[aria-invalid=true]', '[role=alert]', 'h1']
    .map((selector) => region.querySelector<HTMLElement>(selector))
    .find(Boolean)
  if (target && target.tabIndex < 0) target.tabIndex = -1
  target?.focus()
}
