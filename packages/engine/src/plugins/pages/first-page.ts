import { withoutHash } from '../../url/split.js'
import { parseDocument } from '../support/markup.js'
import { policiesOf } from './policy.js'
import { readPage } from './server.js'
import type { Page } from './types.js'

/** What the server sent for this document. The DOM cannot tell that from what scripts have added. */
export interface FirstPage {
  /** From the browser's cache, if it is there. The server is not asked. */
  markup(): Promise<Document | undefined>
  /** The document's policies. Where they are unknown, the server is asked only if `mustKnow`. */
  policies(mustKnow: boolean): Promise<string[]>
}

const CACHED: RequestInit = { mode: 'same-origin', cache: 'only-if-cached' }

/** WebKit with no disk cache asks the server all the same, so there a harmless URL is tried first. */
async function keepsToCache(): Promise<boolean> {
  if (!navigator.vendor.startsWith('Apple')) return true
  const answer = await fetch(`${origin}/favicon.ico?${Math.random()}`, CACHED).catch(
    () => undefined,
  )
  return !answer || answer.status === 504
}

export function readFirstPage(): FirstPage {
  const url = withoutHash(location.href)
  const ask = async (init: RequestInit): Promise<Response> =>
    fetch(url, { mode: 'same-origin', headers: { accept: 'text/html' }, ...init })

  async function readCached(): Promise<Page | undefined> {
    const response = (await keepsToCache()) && (await ask(CACHED))
    return response && !response.redirected && response.status !== 504
      ? readPage(response)
      : undefined
  }

  // Now, before a later answer takes its place in the cache.
  const page = readCached().catch(() => undefined)
  let markup: Promise<Document | undefined> | undefined
  let asked: Promise<Response | undefined> | undefined

  return {
    markup: () => (markup ??= page.then((found) => found && parseDocument(found.html))),
    async policies(mustKnow) {
      const cached = (await page)?.response
      if (!cached && mustKnow) asked ??= ask({ method: 'HEAD' }).catch(() => undefined)
      return policiesOf((cached ?? (await asked))?.headers, document)
    },
  }
}
