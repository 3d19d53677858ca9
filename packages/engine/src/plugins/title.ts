import { addHelpers } from '../app/helpers.js'
import type { Navigation, Plugin, RouteRequest } from '../index.js'
import { whileOnPage, windowOf } from './support/while-running.js'

declare module '../request/request.js' {
  interface RequestHelpers {
    /** Gives this request's page a title. It needs the `title` plugin. */
    setTitle(title: string): void
  }
}

/** The options of `title`. */
export interface TitleOptions {
  /** Turns a page's title into the document's, as by adding the site's name. */
  format?: ((title: string) => string) | undefined
}

/** Sets `document.title` from `request.setTitle`, else from the link, else from the route. */
export function title({ format = (text) => text }: TitleOptions = {}): Plugin {
  return function () {
    // By `navigation`, which every route's view of one request shares.
    const given = new WeakMap<Navigation, string>()
    const titleOf = (request: RouteRequest | undefined): string | undefined =>
      request && (given.get(request.navigation) ?? request.title)
    let onChange: (() => void) | undefined

    addHelpers(this, {
      setTitle(text: string) {
        given.set(this.navigation, (this.title = text))
        onChange?.()
      },
    })

    // A server has no document, and asks for the text of its page's title.
    this.bind('serveTitle', (give: (text: string) => void) => {
      const text = titleOf(this.getSnapshot().request)
      if (text) give(format(text))
    })

    whileOnPage(this, ({ on, onStop }) => {
      const { document } = windowOf(this)
      let page = this.getSnapshot().request
      /** What the document was called before this plugin wrote `written`. */
      let original = document.title
      let written: string | undefined
      // A server's title is that of one route, and so no default for the others.
      if (document.querySelector('title[data-route]')) [written, original] = [original, '']

      function write(text: string | undefined): void {
        if (document.title !== written) original = document.title
        const next = text ? format(text) : original
        if (next !== document.title) document.title = next
        written = text ? document.title : undefined
      }
      const update = (): void => page && write(titleOf(this.getSnapshot().layer) || titleOf(page))

      onChange = update
      update()
      on('pageShown', (request) => {
        page = request
        update()
      })
      on('commit', ({ method }) => method === 'state' && update())
      on('move', update)
      // New data may give the page a new title.
      on('update', (request) => {
        if (request.navigation === page?.navigation) page = this.getSnapshot().request
        update()
      })
      onStop(() => {
        onChange = undefined
        write(undefined)
      })
    })
  }
}
