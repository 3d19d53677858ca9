// What the plugin and the server that it builds tell each other.

/** What the development server and the prerenderer add to a request. */
export interface Host {
  /** The page is for a file: whole, and with no server behind its forms. */
  isStatic?: boolean
  /** Hears of each error, beside the app's own `onError`. */
  onError(error: unknown): void
  /** In development, the stylesheets that a module imports. */
  stylesOf?(id: string): { id: string; url: string }[]
}

/** The default export of `dist/server/index.js`. */
export interface DocumentServer {
  /** What a runtime passes after the request, such as its bindings, reaches the `server` file. */
  fetch(request: Request, ...rest: unknown[]): Promise<Response>
  /** For the plugin only. */
  respondFor(host: Host, request: Request): Promise<Response>
}
