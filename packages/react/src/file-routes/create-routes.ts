import type { RouteRequest } from '@miles-router/engine'
import { type BoundRoute, hasEnv, loadChunk, toFullApp } from '@miles-router/engine/bindings'
import { createElement, type ReactNode } from 'react'
import type { LazyRoute, RouteObject } from '../props/route.js'
import { Outlet } from '../components/routes.js'
import { FROM_FILE, type FileRoute } from '../routes/from-file.js'
import type { Entry } from '../vite/table.js'
import { watchPage } from './hot.js'
import { createPage, type Page, type PageModule } from './page.js'

const METHODS = { post: 'post', put: 'put', patch: 'patch', del: 'delete' } as const

/** Calls back with a page's module: at once, if it is here. */
function withModule(
  page: Page,
  file: string,
  request: RouteRequest,
  call: (module: PageModule) => unknown,
): unknown {
  if (page.module) return call(page.module)
  const leaf = request.route as BoundRoute
  // Guards run one after another, and their code would arrive so too.
  for (let route: BoundRoute | undefined = leaf; route; route = route.parent) {
    const declared = route.declared as FileRoute
    if (declared[FROM_FILE]) declared.lazy!().catch(() => {})
  }
  const { history } = leaf.group.binding.app.settings
  return loadChunk(history, request, file, page.load).then(() =>
    request.signal.aborted && request.method === 'get' ? false : call(page.module!),
  )
}

/** A page from a server can show an error before its code is here. */
function ErrorElement({ page }: { page: Page }): ReactNode {
  if (!page.module && !page.hasFailed) throw page.load().catch(() => {})
  return page.module?.errorElement
}

function createRoute(entry: Entry): FileRoute {
  const { file, path, exports = [], meta, assets, children } = entry
  const page = createPage(entry.load)
  // It reads the module on each use, as a hot reload replaces that.
  const lazyRoute: LazyRoute = {
    get default() {
      return page.module!.default ?? Outlet
    },
    get loader() {
      return page.module!.loader as LazyRoute['loader']
    },
  }
  const mutations = Object.entries(METHODS)
    .filter(([name]) => exports.includes(name))
    .map(([name, method]): RouteObject => ({
      key: name,
      method,
      handler: (request, next) =>
        withModule(page, file, request, (module) =>
          module[name as keyof typeof METHODS]?.call(request, request, next),
        ),
    }))
  const errorElement = exports.includes('errorElement')
    ? createElement(ErrorElement, { page })
    : undefined

  const route: FileRoute = {
    [FROM_FILE]: {
      isLayout: !!children,
      assets,
      onDeclare: (binding) => {
        if (hasEnv && process.env.NODE_ENV !== 'production')
          watchPage(file, page, toFullApp(binding.app))
      },
    },
    key: file,
    path,
    meta: meta as RouteObject['meta'],
    lazy: () => page.load().then(() => lazyRoute),
    // Code that did not arrive cannot show its own failure, so a layout does.
    get errorElement() {
      return page.hasFailed ? undefined : errorElement
    },
    children: [...mutations, ...createRoutes(children ?? [])],
  }
  if (exports.includes('before')) {
    route.before = (request) =>
      withModule(page, file, request, ({ before }) => before?.call(request, request))
  }
  if (exports.includes('title')) {
    route.title = (request) => {
      const title = page.module?.title ?? ''
      return typeof title === 'function' ? title.call(request, request) : title
    }
  }
  return route
}

/** Makes the routes of a folder of pages. */
export function createRoutes(entries: Entry[]): RouteObject[] {
  return entries.map(createRoute)
}
