import type { RouteRequest } from '@miles-router/engine'
import {
  type BoundRoute,
  enclosing,
  hasEnv,
  loadChunk,
  toFullApp,
} from '@miles-router/engine/bindings'
import { createElement, type ReactNode } from 'react'
import { asDefinition, type DefinedProps, type Definition, mistakeIn } from '../props/definition.js'
import type { LazyRoute, RouteObject } from '../props/route.js'
import { Outlet } from '../components/routes.js'
import { FROM_FILE, type FileRoute } from '../routes/from-file.js'
import type { Entry } from '../vite/table.js'
import { watchPage } from './hot.js'
import { createPage, type Page, type PageModule, propsOf } from './page.js'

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
    if (declared[FROM_FILE]) declared.lazy?.().catch(() => {})
  }
  const { history } = leaf.group.binding.app.settings
  return loadChunk(history, request, file, page.load).then(() =>
    request.signal.aborted && request.method === 'get' ? false : call(page.module!),
  )
}

const ELEMENTS = ['errorElement', 'notFoundElement', 'pendingElement'] as const
type ElementName = (typeof ELEMENTS)[number]

/** A page from a server can show one of these before its code is here. */
function ElementOf({ page, name }: { page: Page; name: ElementName }): ReactNode {
  if (!page.module && !page.hasFailed) throw page.load().catch(() => {})
  return propsOf(page)[name]
}

/** It reads the module on each use, as a hot reload replaces that. */
function lazyOf(page: Page, name: 'default' | 'Layer'): RouteObject['lazy'] {
  const lazyRoute: LazyRoute = {
    get default() {
      return page.module![name] ?? Outlet
    },
    get loader() {
      return propsOf(page).loader as LazyRoute['loader']
    },
  }
  return () => page.load().then(() => lazyRoute)
}

/** The routes within a file's own that have its path: its mutations and its layer. */
function routesBeside(page: Page, { file, exports = [] }: Entry, route: FileRoute): FileRoute[] {
  const mutations = Object.entries(METHODS)
    .filter(([name]) => exports.includes(name))
    .map(([name, method]): RouteObject => ({
      key: name,
      method,
      handler: (request, next) =>
        withModule(page, file, request, (module) => {
          const own = module[name as keyof typeof METHODS]
          const parsing = own && asDefinition(module.route)?.propsWith({ handler: own }).handler
          return (parsing ?? own)?.call(request, request, next)
        }),
    }))
  if (!exports.includes('Layer')) return mutations
  const layer: FileRoute = {
    [FROM_FILE]: { ...route[FROM_FILE]!, isLayout: false },
    key: 'Layer',
    method: 'state',
    title: route.title,
    lazy: lazyOf(page, 'Layer'),
  }
  return [...mutations, layer]
}

/** Runs a file's guard, after giving its route what only the loaded module can tell. */
function guard(page: Page, entry: Entry, mark: unknown, request: RouteRequest): unknown {
  const { definition, loaderKey, before } = propsOf(page)
  const route = (enclosing(request.route as BoundRoute) as BoundRoute[]).find(
    ({ declared }) => (declared as FileRoute)[FROM_FILE] === mark,
  )!
  definition?.checkAt(route, entry.file)
  if (definition && !entry.definition) {
    const unseen = [...ELEMENTS, 'meta', 'name', 'title', 'handler', 'after'] as const
    const { options } = definition
    const name = unseen.find((one) => options[one] !== undefined && !isKnown(entry, one))
    if (name) throw mistakeIn(definition, `needs its ${name} written out in ${entry.file}`)
  }
  route.loaderKey = loaderKey
  return before?.call(request, request)
}

/** Whether a file has a prop, as far as that can be told before it has loaded. */
function isKnown(
  { exports, definedMeta, definition }: Entry,
  name: keyof Definition['options'],
): boolean {
  if (name === 'meta') return !!definedMeta
  return !!exports?.includes(name) || asDefinition(definition)?.options[name] !== undefined
}

function createRoute(entry: Entry): FileRoute {
  const { file, path, exports = [], assets, children, NotFound } = entry
  const notFoundElement = NotFound && createElement(NotFound)
  const within = createRoutes(children ?? [])
  if (!entry.load) {
    const mark = { isLayout: true, assets, onDeclare() {} }
    return { [FROM_FILE]: mark, key: file, path, notFoundElement, children: within }
  }

  const page = createPage(entry.load)
  const has = (name: keyof Definition['options']): boolean => isKnown(entry, name)
  const [errorElement, ownNotFound, pendingElement] = ELEMENTS.map((name) =>
    has(name) ? createElement(ElementOf, { page, name }) : undefined,
  )
  const early = asDefinition(entry.definition)?.options
  const name = entry.name ?? early?.name
  const isDefined = exports.includes('route')

  const route: FileRoute & DefinedProps = {
    [FROM_FILE]: {
      isLayout: !!children,
      assets,
      // A server's page is on screen before the files of its routes have loaded.
      isDefinedBy: (definition, whole) =>
        page.module ? page.definitions.has(definition) : isDefined && definition.path === whole,
      onDeclare: (binding) => {
        if (hasEnv && process.env.NODE_ENV !== 'production')
          watchPage(file, page, toFullApp(binding.app))
      },
    },
    key: file,
    path,
    name: typeof name === 'string' ? name : undefined,
    meta: { ...(entry.definedMeta ?? early?.meta), ...entry.meta },
    lazy: lazyOf(page, 'default'),
    notFoundElement: notFoundElement ?? ownNotFound,
    pendingElement,
    // Code that did not arrive cannot show its own failure, so a layout does.
    get errorElement() {
      return page.hasFailed ? undefined : errorElement
    },
    get definition() {
      return propsOf(page).definition
    },
    get loaderKey() {
      return propsOf(page).loaderKey
    },
    get pendingAfter() {
      return propsOf(page).pendingAfter
    },
  }
  // The last two are needed ahead of the loader, and so have the code load as a guard's does.
  if (isDefined || has('before') || has('loaderKey') || has('pendingElement')) {
    route.before = (request) =>
      withModule(page, file, request, () => guard(page, entry, route[FROM_FILE], request))
  }
  if (has('after')) route.after = (request) => propsOf(page).after?.call(request, request)
  if (has('handler')) {
    route.handler = (request, next) => propsOf(page).handler?.call(request, request, next)
  }
  if (has('title')) {
    route.title = (request) => {
      const { title = '' } = propsOf(page)
      return typeof title === 'function' ? title.call(request, request) : title
    }
  }
  route.children = [...routesBeside(page, entry, route), ...within] as ReactNode
  return route
}

/** Makes the routes of a folder of pages. */
export function createRoutes(entries: Entry[]): RouteObject[] {
  return entries.map(createRoute)
}
