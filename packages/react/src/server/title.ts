import type { App } from '@miles-router/engine'
import { hasTitle } from './placement.js'
import { quote } from './preload.js'

/** The route's title as markup, if the app has the `title` plugin and the page renders none. */
export function titleFor(app: Pick<App, 'trigger'> | undefined, shell: string): string {
  let title = ''
  app?.trigger('serveTitle', (text: string) => (title = String(text)))
  return title && !hasTitle(shell) ? `<title data-route>${quote(title).slice(1, -1)}</title>` : ''
}
