import { formAttribute } from '../../dom/forms.js'
import type { RouteRequest } from '../../index.js'
import { decode } from '../../url/decode.js'
import { encodeFields } from '../../url/query.js'

/** How long the browser is given to save a file, in milliseconds. */
const DOWNLOAD_TIME = 60_000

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

/** Whether a form would be sent in a legacy encoding, which only the browser can write. */
export function needsLegacyEncoding({ target, submitter }: SubmitEvent): boolean {
  const form = target as HTMLFormElement
  const encoding = formAttribute(form, 'accept-charset') || document.characterSet
  return (
    !/^\s*utf-?(8|16)/i.test(encoding) &&
    /%[89a-f]/i.test(encodeFields(new FormData(form, submitter)))
  )
}

/** Hands the user a response that cannot be shown, and cannot be asked for again. */
export function download({ headers, url }: Response, content: Blob): void {
  const disposition = headers.get('content-disposition') ?? ''
  const encoded = /filename\*=utf-8''([^;\s]+)/i.exec(disposition)?.[1]
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;\s]+))/i.exec(disposition) ?? []
  const link = document.createElement('a')
  link.download = encoded
    ? decode(encoded)
    : (quoted ?? bare ?? decode(new URL(url).pathname.split('/').pop()!))
  link.href = URL.createObjectURL(content)
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_TIME)
}

const controlsOf = (form: Element): HTMLInputElement[] =>
  Array.from(
    Element.prototype.querySelectorAll.call(form, 'input:not([type=hidden]),textarea,option'),
  ) as HTMLInputElement[]

/** Puts what was typed in a form into its like on a fresh copy of the page. */
export function refill(region: Element, old: Element): void {
  const typed = controlsOf(old)
  const shapeOf = (form: Element): string =>
    JSON.stringify([formAttribute(form, 'action'), controlsOf(form).map(({ name }) => name)])
  const shape = shapeOf(old)
  const fresh = Array.from(region.querySelectorAll('form')).find((form) => shapeOf(form) === shape)
  for (const [index, control] of fresh ? controlsOf(fresh).entries() : []) {
    const source = typed[index]!
    if (source instanceof HTMLOptionElement) Object.assign(control, { selected: source.selected })
    else if (source.type === 'file') control.files = source.files
    else if (/^(checkbox|radio)$/.test(source.type)) control.checked = source.checked
    else control.value = source.value
  }
}

/** The submitted form is gone, and the focus with it. It goes to what the server has to say. */
export function focusAnswer(region: Element): void {
  const target = ['[autofocus]', '[aria-invalid=true]', '[role=alert]', 'h1']
    .map((selector) => region.querySelector<HTMLElement>(selector))
    .find(Boolean)
  if (target && target.tabIndex < 0) target.tabIndex = -1
  target?.focus()
}
