import type { RouteProps } from '../props/route.js'
import type { ComponentType } from 'react'

export type Mutation = 'post' | 'put' | 'patch' | 'del'

/** What the file of a page or layout may export. */
export interface PageModule
  extends
    Pick<RouteProps, 'loader' | 'before' | 'title' | 'errorElement'>,
    Partial<Record<Mutation, RouteProps['handler']>> {
  default?: ComponentType
}

/** A file's code, from before it has loaded. */
export interface Page {
  module?: PageModule
  hasFailed?: boolean
  load(): Promise<PageModule>
}

export function createPage(importFile: () => Promise<object>): Page {
  let loading: Promise<PageModule> | undefined
  const page: Page = {
    load: () =>
      (loading ??= importFile().then(
        (module) => {
          page.hasFailed = false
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
