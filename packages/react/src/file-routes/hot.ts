// Puts the edits of a page into effect, under Vite's development server.
import type { App } from '@miles-router/engine'
import { type Page, type PageModule, PROP_EXPORTS } from './page.js'

const ROUTE_EXPORTS = [...PROP_EXPORTS, 'route', 'name', 'meta', 'post', 'put', 'patch', 'del']
/** React Refresh takes in an edit 16 ms after it. A component that renders earlier loses its state. */
const AFTER_REACT_REFRESH = 50

interface RefreshHost {
  __getReactRefreshIgnoredExports?(module: { id: string }): string[]
}

const pages = new Map<string, Set<Page>>()
const apps = new Set<App>()
const ids = new Set<string>()

export function watchPage(file: string, page: Page, app: App): void {
  if (typeof window === 'undefined') return
  pages.set(file, (pages.get(file) ?? new Set<Page>()).add(page))
  apps.add(app)
}

/** Keeps React Refresh from giving up on a page because it exports more than components. */
function claimExports(id: string): void {
  const host = window as RefreshHost
  const earlier = host.__getReactRefreshIgnoredExports
  if (!ids.size) {
    host.__getReactRefreshIgnoredExports = (module) =>
      ids.has(module.id) ? ROUTE_EXPORTS : (earlier?.(module) ?? [])
  }
  ids.add(id)
}

/** Gives the function that takes each new version of a page's module. */
export function followEdits(file: string, id: string): (module?: PageModule) => void {
  claimExports(id)
  return (module) => {
    // One with a syntax error does not arrive.
    if (!module) return
    for (const page of pages.get(file) ?? []) page.definitions.add(module.route)
    setTimeout(() => {
      for (const page of pages.get(file) ?? []) page.module = module
      for (const app of apps) if (app.running) void app.refresh()
    }, AFTER_REACT_REFRESH)
  }
}
