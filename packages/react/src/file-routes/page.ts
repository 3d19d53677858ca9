import { asDefinition, type DefinedProps } from '../props/definition.js'
import type { RouteProps } from '../props/route.js'
import type { ComponentType } from 'react'

export type Mutation = 'post' | 'put' | 'patch' | 'del'

/** The props of `Route` that a file's module may hold. */
export const PROP_EXPORTS = [
  'loader',
  'loaderKey',
  'before',
  'after',
  'handler',
  'title',
  'errorElement',
  'notFoundElement',
  'pendingElement',
  'pendingAfter',
] as const

/** What the file of a page or layout may export. */
export interface PageModule
  extends
    Pick<RouteProps, (typeof PROP_EXPORTS)[number]>,
    Partial<Record<Mutation, RouteProps['handler']>> {
  default?: ComponentType
  Layer?: ComponentType
  route?: unknown
}

/** A file's code, from before it has loaded. */
export interface Page {
  module?: PageModule
  hasFailed?: boolean
  /** Each version of its `route`. After a hot reload, other files still hold the earlier ones. */
  readonly definitions: Set<unknown>
  load(): Promise<PageModule>
}

const knownProps = new WeakMap<PageModule, DefinedProps>()

/** The props that a module gives its route: its exports, on top of its definition. */
export function propsOf({ module }: Page): DefinedProps {
  if (!module) return {}
  if (!knownProps.has(module)) {
    const given = PROP_EXPORTS.filter((name) => name in module).map((name) => [name, module[name]])
    const own = Object.fromEntries(given) as RouteProps
    knownProps.set(module, asDefinition(module.route)?.propsWith(own) ?? own)
  }
  return knownProps.get(module)!
}

export function createPage(importFile: () => Promise<object>): Page {
  let loading: Promise<PageModule> | undefined
  const page: Page = {
    definitions: new Set(),
    load: () =>
      (loading ??= importFile().then(
        (module) => {
          page.hasFailed = false
          page.definitions.add((module as PageModule).route)
          return (page.module ??= module)
        },
        (error: unknown) => {
          page.hasFailed = true
          loading = undefined
          throw error
        },
      )),
  }
  return page
}
