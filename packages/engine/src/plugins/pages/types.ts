import type { RouteRequest } from '../../index.js'

declare module '../../request/request.js' {
  interface RequestHelpers {
    /** The server's answer, where the `pages` plugin has asked it. The body of a page is used up. */
    response?: Response
  }
}

declare module '../../request/route.js' {
  interface Meta {
    /** Keeps the `pages` plugin from asking the server about this route. */
    local?: boolean
  }
}

/** The options of `pages`. */
export interface PagesOptions {
  /** The part of the page that is swapped. The default is `#app`, else the body. */
  selector?: string | undefined
  /** Fetches `/about.html` for `/about`, and `/docs/index.html` for `/docs/`. */
  htmlExtension?: boolean | undefined
  /** Whether a fetched page's scripts run. They do by default. */
  runScripts?: boolean | undefined
  /** `false` leaves out the `scroll` plugin, which otherwise comes along. */
  scroll?: boolean | undefined
  /** `false` leaves out the `focus` plugin, and moves no focus for a form's answer. */
  focus?: boolean | undefined
  /** More options for `fetch`, such as headers, or a function that gives them. */
  fetchOptions?: RequestInit | ((request: RouteRequest) => RequestInit) | undefined
}

/** A page as the server sent it. */
export interface Page {
  response: Response
  html: string
  /** Missing where the page declares none. */
  encoding: string | undefined
}

/** What the server has answered. The body of what is neither a page nor a file is unread. */
export interface Answer {
  response: Response
  page?: Page | undefined
  /** A download that a prefetch has read. */
  file?: Blob
  /** A mutation was redirected to it. */
  followsMutation?: boolean
}
