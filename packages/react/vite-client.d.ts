declare module 'virtual:miles-routes' {
  /** The routes of the folder of pages, for `<Routes routes={routes} />`. */
  const routes: import('./dist/index.js').RouteObject[]
  export default routes
}
