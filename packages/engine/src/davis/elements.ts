import { formAttribute, formMatches, readFields } from '../dom/forms.js'
import { hrefOf, isPlainClick, targetsThisWindow } from '../dom/links.js'
import { encodeFields } from '../url/query.js'
import { cut, withoutHash } from '../url/split.js'
import { jumpToFragment, rememberAddress } from './history.js'
import { Davis } from './namespace.js'
import { resolveHere } from './page.js'
import { appendQuery } from './query.js'
import type { DavisRequestOptions } from './types/request.js'

const isFragmentOfPage = (url: string): boolean =>
  url.includes('#') && withoutHash(url) === withoutHash(location.href)

/** The request that a click on `link` stands for, unless it is the browser's. */
export function readLink(link: Element, event: MouseEvent): DavisRequestOptions | undefined {
  const href = hrefOf(link)
  const url = href !== null && isPlainClick(event, link) && resolveHere(href)
  if (!url) return
  const staysOnPage = isFragmentOfPage(url)
  const putAddressBack = rememberAddress()
  return {
    method: 'get',
    fullPath: url,
    title: link.getAttribute('title') ?? undefined,
    staysOnPage,
    delegateToServer() {
      if (staysOnPage) jumpToFragment(url)
      else if (putAddressBack()) location.replace(url)
      else location.assign(url)
    },
  }
}

/** The request that submitting `form` stands for, unless it is the browser's. */
export function readForm(form: HTMLFormElement): DavisRequestOptions | undefined {
  const method = formAttribute(form, 'method') || 'get'
  const action = formAttribute(form, 'action')
  const isNative = formMatches(form, '[method=dialog i],[data-native]')
  if (isNative || !targetsThisWindow(formAttribute(form, 'target'))) return

  let url = action ? resolveHere(action) : Davis.location.current()
  if (url === undefined) return
  // The page's query is what this form sent the last time.
  if (!action && /^get$/i.test(method)) url = cut(url, '?')[0]
  const fields = readFields(form).filter(([, value]) => typeof value === 'string')
  const putAddressBack = rememberAddress()
  return {
    method,
    fullPath: appendQuery(url, encodeFields(fields)),
    title: formAttribute(form, 'title') ?? undefined,
    delegateToServer() {
      const query = `?${encodeFields(readFields(form))}`
      const encoding = formAttribute(form, 'accept-charset') || document.characterSet
      // Only the browser can write a legacy encoding, and its submit always adds an entry.
      const canReplace = /^get$/i.test(method) && /^utf-?8$/i.test(encoding)
      if (!(putAddressBack() && canReplace)) HTMLFormElement.prototype.submit.call(form)
      else location.replace(Object.assign(new URL(url, location.href), { search: query }))
    },
  }
}
