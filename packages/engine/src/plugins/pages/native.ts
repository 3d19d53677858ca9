// The clicks and submits that the browser has to make itself.
import { formAttribute } from '../../dom/forms.js'
import { findClicked } from '../../dom/links.js'
import { encodeFields } from '../../url/query.js'
import { parseFragment } from '../support/markup.js'
import { namesFile } from './files.js'

/** Whether only the server has a route for a request. */
export type IsServersAlone = (method: string, url: string) => boolean

/** Leaves one click or submit to the browser. */
function leaveNative(element: Element): void {
  const { hasAttribute, toggleAttribute } = Element.prototype
  if (hasAttribute.call(element, 'data-native')) return
  toggleAttribute.call(element, 'data-native', true)
  setTimeout(() => toggleAttribute.call(element, 'data-native', false))
}

const isLegacy = (encoding: string): boolean => !/^\s*utf-?(8|16)/i.test(encoding)

/** Whether a form would be sent in a legacy encoding, which only the browser can write. */
const needsLegacyEncoding = (form: HTMLFormElement, submitter: HTMLElement | null): boolean =>
  isLegacy(formAttribute(form, 'accept-charset') || document.characterSet) &&
  /%[89a-f]/i.test(encodeFields(new FormData(form, submitter)))

/** Trusted Types may allow no parsing at all. */
function canParse(): boolean {
  try {
    return !!parseFragment('')
  } catch {
    return false
  }
}

/** An answer's inline scripts would then have a nonce of their own, and could not run here. */
const usesNonces = (): boolean => !!document.querySelector('script[nonce]:not([src],[type*=json])')

export function checkSubmit(
  { target, submitter }: SubmitEvent,
  isSpent: boolean,
  isServersAlone: IsServersAlone,
): void {
  const form = target as HTMLFormElement
  const read = (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? formAttribute(form, name) ?? ''
  const method = read('method').toLowerCase() === 'post' ? 'post' : 'get'
  // A GET can still become a page load once its answer is known.
  const isAtRisk = isSpent || (method === 'post' && (usesNonces() || !canParse()))
  if (
    needsLegacyEncoding(form, submitter) ||
    (isAtRisk && isServersAlone(method, read('action')))
  ) {
    leaveNative(form)
  }
}

export function checkClick(event: MouseEvent, isServersAlone: IsServersAlone): void {
  const link = findClicked(event, 'a[href],area[href]') as HTMLAnchorElement | undefined
  if (typeof link?.href !== 'string') return
  // The browser writes a query in the page's encoding, and `URL` in UTF-8.
  if (isLegacy(document.characterSet) && /\?.*[^\t-~]/.test(link.getAttribute('href')!)) {
    link.setAttribute('href', link.href)
  }
  if (namesFile(link.pathname) && isServersAlone('get', link.href)) leaveNative(link)
}
