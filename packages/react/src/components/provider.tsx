import {
  type App,
  type AppOptions,
  createApp,
  type NavigateOptions,
  type Plugin,
  type Target,
} from '@miles-router/engine'
import {
  bindingOf,
  type Codec,
  hold,
  navigateWhenReady,
  resume,
} from '@miles-router/engine/bindings'
import { focus, scroll } from '@miles-router/engine/plugins'
import { type ReactNode, useContext, useEffect, useInsertionEffect, useState } from 'react'
import { type Router, RouterContext, ServerContext } from '../context.js'
import { useFlush } from '../hooks/flush.js'
import { useRouterEffect } from '../hooks/internal.js'

/** An app of Davis gives the engine app that stands for it under this key. */
const BRIDGE = Symbol.for('miles.bridge')

/** The props of `RouterProvider`. Without `app`, the options are read once, on mount. */
export interface RouterProviderProps extends AppOptions {
  /** An app from `createApp` or `Davis`, in place of one made from the options. */
  app?: App | { start(): unknown; stop(): unknown } | undefined
  /** Added to the app before its first page. They are read once. */
  plugins?: readonly (Plugin | false | null | undefined)[] | undefined
  /** `false` leaves scroll positions to the browser. */
  scroll?: boolean | undefined
  /** `false` leaves the focus where it is after a page change. */
  focus?: boolean | undefined
  /** Reads the data of a server's page, where `render` wrote it with this codec. */
  codec?: Codec | undefined
  /** The app. */
  children?: ReactNode
}

const added = new WeakMap<App, Set<string>>()

/** An app may outlive its provider, whose next mount makes the same plugins anew. */
function addPlugins(app: App, plugins: RouterProviderProps['plugins'] = []): void {
  const known = added.get(app) ?? new Set()
  added.set(app, known)
  plugins.forEach((plugin, index) => {
    const id = `${index} ${String(plugin)}`
    if (plugin && !known.has(id)) app.use(plugin)
    known.add(id)
  })
}

function Provider({
  app: given,
  plugins,
  scroll: handlesScroll = true,
  focus: handlesFocus = true,
  codec,
  children,
  ...options
}: RouterProviderProps): ReactNode {
  const server = useContext(ServerContext)
  const flush = useFlush()
  const [router] = useState((): Router => {
    const app = server?.appFor(options, !!given, codec) ?? given ?? createApp(options)
    const engineApp = (app as { [BRIDGE]?(): App })[BRIDGE]?.() ?? (app as App)
    const binding = bindingOf(engineApp, codec)
    addPlugins(engineApp, plugins)
    const navigate = (to: Target, more?: NavigateOptions): ReturnType<App['navigate']> =>
      navigateWhenReady(binding, to, more, flush)
    return { app, binding, server, navigate }
  })
  const { binding } = router

  // Ahead of every layout effect, as a child's first one may navigate.
  useInsertionEffect(() => {
    resume(binding)
    if (handlesScroll) binding.app.use(scroll())
    if (handlesFocus) binding.app.use(focus())
  }, [binding, handlesScroll, handlesFocus])
  useRouterEffect(binding, () => hold(binding), [binding])
  // React cleans layout effects up while a Suspense boundary hides them, but not this one.
  useEffect(() => hold(binding), [binding])

  return <RouterContext.Provider value={router}>{children}</RouterContext.Provider>
}

const keys = new WeakMap<object, number>()
let lastKey = 0

/** Gives an app to the components in it. It starts the app, and stops it only if it started it. */
export function RouterProvider(props: RouterProviderProps): ReactNode {
  // Routes belong to one app, so another app starts the tree afresh.
  return <Provider key={props.app && keyOf(props.app)} {...props} />
}

function keyOf(app: object): number {
  if (!keys.has(app)) keys.set(app, ++lastKey)
  return keys.get(app)!
}
