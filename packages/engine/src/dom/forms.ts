import type { Field } from '../url/fields.js'

/** A form's attribute. A field can shadow any property of a form, its methods included. */
export function formAttribute(form: Element, name: string): string | null {
  return Element.prototype.getAttribute.call(form, name)
}

/** Whether a form matches `selector`, whatever its fields are named. */
export function formMatches(form: Element, selector: string): boolean {
  return Element.prototype.matches.call(form, selector)
}

/** A form's fields as the browser would send them, with every line break as CRLF. */
export function readFields(form: HTMLFormElement, submitter?: HTMLElement | null): Field[] {
  const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n')
  return Array.from(new FormData(form, submitter), ([name, value]) => [
    withCrlf(name),
    typeof value === 'string' ? withCrlf(value) : value,
  ])
}
