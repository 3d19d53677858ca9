// What is out of scope. Each export is here so that an import of it builds, and says so when called.

/** An export that throws, with what to use in its place. */
export type Unsupported = (...args: never[]) => never

export function unsupported(name: string, instead: string): Unsupported {
  return () => {
    throw new Error(`Miles has no ${name}. Use ${instead}.`)
  }
}

const FRAMEWORK = 'createBrowserRouter() with <RouterProvider>: framework mode is left out'
const SESSIONS = "your server's own cookies and sessions"
const COMPONENTS = 'client components: server components are left out'

export const HydratedRouter = /* @__PURE__ */ unsupported('HydratedRouter', FRAMEWORK)
export const Links = /* @__PURE__ */ unsupported('Links', FRAMEWORK)
export const Meta = /* @__PURE__ */ unsupported('Meta', FRAMEWORK)
export const PrefetchPageLinks = /* @__PURE__ */ unsupported('PrefetchPageLinks', FRAMEWORK)
export const Scripts = /* @__PURE__ */ unsupported('Scripts', FRAMEWORK)
export const ServerRouter = /* @__PURE__ */ unsupported('ServerRouter', FRAMEWORK)
export const createRequestHandler = /* @__PURE__ */ unsupported('createRequestHandler', FRAMEWORK)
export const href = /* @__PURE__ */ unsupported('href', FRAMEWORK)
export const createCookie = /* @__PURE__ */ unsupported('createCookie', SESSIONS)
export const createCookieSessionStorage = /* @__PURE__ */ unsupported(
  'createCookieSessionStorage',
  SESSIONS,
)
export const createMemorySessionStorage = /* @__PURE__ */ unsupported(
  'createMemorySessionStorage',
  SESSIONS,
)
export const createSession = /* @__PURE__ */ unsupported('createSession', SESSIONS)
export const createSessionStorage = /* @__PURE__ */ unsupported('createSessionStorage', SESSIONS)
export const isCookie = /* @__PURE__ */ unsupported('isCookie', SESSIONS)
export const isSession = /* @__PURE__ */ unsupported('isSession', SESSIONS)
export const unstable_RSCHydratedRouter = /* @__PURE__ */ unsupported(
  'unstable_RSCHydratedRouter',
  COMPONENTS,
)
export const unstable_RSCStaticRouter = /* @__PURE__ */ unsupported(
  'unstable_RSCStaticRouter',
  COMPONENTS,
)
export const unstable_createCallServer = /* @__PURE__ */ unsupported(
  'unstable_createCallServer',
  COMPONENTS,
)
export const unstable_getRSCStream = /* @__PURE__ */ unsupported(
  'unstable_getRSCStream',
  COMPONENTS,
)
export const unstable_routeRSCServerRequest = /* @__PURE__ */ unsupported(
  'unstable_routeRSCServerRequest',
  COMPONENTS,
)
export const unstable_useRoute = /* @__PURE__ */ unsupported(
  'unstable_useRoute',
  'useRouteLoaderData() or useMatches()',
)
export const unstable_useRouterState = /* @__PURE__ */ unsupported(
  'unstable_useRouterState',
  'useLocation() and useNavigation()',
)
