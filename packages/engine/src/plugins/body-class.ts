import type { Plugin } from '../index.js'
import { whileOnPage } from './support/while-running.js'

/** The options of `bodyClass`. */
export interface BodyClassOptions {
  /** What comes before the route's name. The default is `page-`. */
  prefix?: string | undefined
  /** The element that gets the class, or its selector. The default is the body. */
  element?: Element | string | undefined
}

/** Keeps the class `page-<route name>` on the body. */
export function bodyClass({ prefix = 'page-', element = 'body' }: BodyClassOptions = {}): Plugin {
  return function () {
    whileOnPage(this, ({ on, onStop }) => {
      let remove: (() => void) | undefined

      const update = (): void => {
        remove?.()
        const name = this.getSnapshot().request?.route?.name
        const target = typeof element === 'string' ? document.querySelector(element) : element
        const className = name && (prefix + name).replace(/\s+/g, '-')
        if (className) target?.classList.add(className)
        remove = className ? () => target?.classList.remove(className) : undefined
      }

      update()
      on('commit', update)
      // A fetched page may have brought classes of its own since the commit.
      on('pageShown', update)
      onStop(() => remove?.())
    })
  }
}
