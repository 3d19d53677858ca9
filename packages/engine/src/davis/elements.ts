import { formAttribute, formMatches, readFields } from '../dom/forms.js'
import { hrefOf, isPlainClick, targetsThisWindow } from '../dom/links.js'
import { encodeFields } from '../url/query.js'
import { cut, withoutHash } from '../url/split.js'
import { jumpToFragment } from './history.js'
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
  return {
    method: 'get',
    fullPath: url,
    title: link.getAttribute('title') ?? undefined,
    staysOnPage,
    delegateToServer() {
      if (staysOnPage) jumpToFragment(url)
      // The address has changed already, so going to it with a fragment would load nothing.
      else if (isFragmentOfPage(url)) location.reload()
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
  return {
    method,
    fullPath: appendQuery(url, encodeFields(fields)),
    title: formAttribute(form, 'title') ?? undefined,
    delegateToServer: () => HTMLFormElement.prototype.submit.call(form),
  }
}
