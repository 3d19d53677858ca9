import { toFullApp } from '../app/full-app.js'
import type { Plugin, Settings } from '../index.js'
import { fold } from '../patterns/model.js'
import { decode } from '../url/decode.js'
import { cut } from '../url/split.js'
import { targetOfLink, watchLinks } from './support/links.js'
import { whileOnPage, windowOf } from './support/while-running.js'

/** The options of `activeLinks`. */
export interface ActiveLinksOptions {
  /** The classes of a link to the current page. The default is `active`. */
  className?: string | undefined
}

/** A URL in the form in which two spellings of it are equal. */
interface Place {
  path: string
  query: URLSearchParams
  hash: string
}

function toPlace(fullPath: string, { caseSensitive, strictSlash }: Settings): Place {
  const [start, hash] = cut(fullPath, '#')
  const [path, queryString] = cut(start, '?')
  const segments = (strictSlash ? path : path.replace(/\/$/, '')).split('/')
  return {
    path: JSON.stringify(segments.map((segment) => fold(decode(segment), caseSensitive))),
    query: new URLSearchParams(queryString),
    hash,
  }
}

/** A link need not name a query or fragment, but what it names must be there. */
function leadsTo(link: Place, page: Place): boolean {
  return (
    link.path === page.path &&
    (!link.hash || link.hash === page.hash) &&
    [...link.query].every(([name, value]) => page.query.getAll(name).includes(value))
  )
}

/** Keeps `aria-current="page"` and a class on the plain links that lead to the current page. */
export function activeLinks({ className = 'active' }: ActiveLinksOptions = {}): Plugin {
  return function () {
    toFullApp(this)
    whileOnPage(this, ({ on, onStop }) => {
      const { settings } = this
      let page: Place | undefined

      function mark(link: Element, isActive: boolean): void {
        const own = link.closest('[data-active-class]')?.getAttribute('data-active-class')
        for (const name of (own ?? className).match(/\S+/g) ?? []) {
          link.classList.toggle(name, isActive)
        }
        // Another value, such as `step`, is the author's.
        const current = link.getAttribute('aria-current')
        if (isActive && (current ?? 'false') === 'false') link.setAttribute('aria-current', 'page')
        else if (!isActive && current === 'page') link.removeAttribute('aria-current')
      }

      const marked = new WeakSet<Element>()
      const links = watchLinks(windowOf(this).document, (link) => {
        const isPlaceholder = link.matches('[href="#"]:not([data-route])')
        const fullPath = isPlaceholder ? undefined : targetOfLink(this, link)
        const isActive = !!fullPath && !!page && leadsTo(toPlace(fullPath, settings), page)
        if (isActive) marked.add(link)
        // A server may have marked a link of the app. Those that lead elsewhere are left alone.
        if (marked.has(link) || (fullPath && link.matches('[aria-current=page]'))) {
          mark(link, isActive)
        }
      })

      const update = (): void => {
        const { request } = this.getSnapshot()
        const fullPath = request?.fullPath ?? this.resolve(settings.history.url())
        page = fullPath ? toPlace(fullPath, settings) : undefined
        links.scan()
      }

      update()
      on('commit', update)
      on('move', update)
      // A custom element may have drawn links in its shadow root since the commit.
      on('pageShown', update)
      onStop(() => {
        page = undefined
        links.scan()
        links.disconnect()
      })
    })
  }
}
