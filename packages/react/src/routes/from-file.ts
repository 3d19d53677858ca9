import type { Binding } from '@miles-router/engine/bindings'
import type { Definition } from '../props/definition.js'
import type { RouteObject } from '../props/route.js'
import type { Assets } from '../vite/table.js'

export const FROM_FILE = /* @__PURE__ */ Symbol('from a file')

/** A route object, with what the folder of pages adds to its own. */
export interface FileRoute extends RouteObject {
  [FROM_FILE]?: {
    /** Its path gives it params, and does not make it a page. */
    isLayout: boolean
    /** What a server's page should preload. */
    assets: Assets | undefined
    /** Whether the file's `route` is this definition. */
    isDefinedBy?(definition: Definition, path: unknown): boolean
    /** Called in development only. */
    onDeclare(binding: Binding): void
  }
}
