import { decode } from '../../url/decode.js'

/** How long the browser is given to take a file, in milliseconds. */
const HAND_OVER_TIME = 60_000
const FILE_NAME =
  /\.(pdf|zip|gz|tgz|tar|7z|rar|dmg|exe|msi|apk|iso|csv|txt|ics|xml|json|epub|(doc|xls|ppt)x?|od[tsp]|png|jpe?g|gif|webp|avif|svg|mp[34]|m4a|wav|ogg|webm|mov)$/i
/** What a browser shows, and can run no script. */
const PASSIVE = /^\s*(text\/plain|application\/(pdf|json)|(image|audio|video)\/[\w.-]+)\s*(;|$)/i
/** What a browser may show, rather than save. */
const SHOWN =
  /^\s*($|text\/(?!csv|calendar|vcard)|image\/|audio\/|video\/|multipart\/)|pdf|json|javascript|[/+]xml\b/i

const typeOf = ({ headers }: Response): string => headers.get('content-type') ?? ''

/** Whether a path names a file, so that there is no need to ask what it is. */
export const namesFile = (path: string): boolean => FILE_NAME.test(path)

export const isAttachment = ({ headers }: Response): boolean =>
  /^\s*attachment\b/i.test(headers.get('content-disposition') ?? '')

/** Whether a browser would save a response, and stay on its page. */
export const isDownload = (response: Response): boolean =>
  isAttachment(response) || !SHOWN.test(typeOf(response))

export const discard = ({ body }: Response): void => void body?.cancel().catch(() => {})

function nameOf({ headers, url }: Response): string {
  const disposition = headers.get('content-disposition') ?? ''
  const encoded = /filename\*=utf-8''([^;\s]+)/i.exec(disposition)?.[1]
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;\s]+))/i.exec(disposition) ?? []
  return encoded
    ? decode(encoded)
    : (quoted ?? bare ?? decode(new URL(url).pathname.split('/').pop()!))
}

/** Hands the user a response that cannot be asked for again. It is saved, unless it `mayShow`. */
export function handOver(response: Response, content: Blob, mayShow?: boolean): void {
  const link = document.createElement('a')
  const isShown = mayShow && !isAttachment(response) && PASSIVE.test(typeOf(response))
  if (!isShown) link.download = nameOf(response)
  // Its URL has this origin and none of the response's headers, so it must never be taken for a page.
  const type =
    PASSIVE.exec(typeOf(response)) && !typeOf(response).includes(',')
      ? typeOf(response)
      : 'application/octet-stream'
  link.href = URL.createObjectURL(new Blob([content], { type }))
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), HAND_OVER_TIME)
}
