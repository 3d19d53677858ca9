import type { RouteRequest } from '../../index.js'

/** What a view function gives. A string is text, never markup. */
export type Rendered = Node | string | number | null | undefined

/** A view that has nothing left to load. */
export type ReadyView =
  | string
  | CustomElementConstructor
  | ((request: RouteRequest) => Rendered | Promise<Rendered>)
  | { html: string }

/** What the `views` plugin can show. */
export type View =
  | ReadyView
  | { url: string }
  | {
      /** Imports a module whose default export is a view, or which defines `element`. */
      lazy: () => Promise<unknown>
      /** The name of a custom element that the module defines. */
      element?: string
    }

/** What a custom element that serves as a view is given, and what it may offer. */
export interface ViewElement extends HTMLElement {
  /** The request's params. They are set before it is connected, and again on each change. */
  params?: RouteRequest['params']
  /** The request. Its `data` is that of this view's own route or scope. */
  request?: RouteRequest
  /** Called before the element is removed, which waits for a promise. */
  leave?(next: RouteRequest): unknown
  /** Awaited before its outlet is looked for. Lit's elements have it. */
  updateComplete?: Promise<unknown>
}

/** The options of `views`. */
export interface ViewsOptions {
  /** Where views go, or its selector. The default is the first `[data-outlet]`, else `#app`. */
  outlet?: Element | string | undefined
  /** What is shown in the place of a view whose loader has failed. */
  error?: ((error: unknown, request: RouteRequest) => Rendered) | undefined
}
