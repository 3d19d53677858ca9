import type { App, AppOptions, Locals, Plugin } from '@miles-router/engine'
import {
  bindingOf,
  type Codec,
  createBareApp,
  createKey,
  findDataScript,
  explain,
  hasEnv,
  keepRunning,
  resume,
  setLocals,
} from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import { useContext, useEffect, useInsertionEffect, useState } from '../react.js'
import { type ProvidedBinding, type Router, RouterContext, ServerContext } from '../context.js'
import { useAfterRender } from '../hooks/flush.js'
import { useRouterEffect } from '../hooks/internal.js'
import { warnOfMissingPlugins } from './missing-plugins.js'

/** An app of Davis gives the engine app that stands for it under this key. */
const BRIDGE = Symbol.for('miles.bridge')

/** The props of `RouterProvider` and `BareProvider`. Without `app`, the options are read once, on mount. */
export interface RouterProviderProps extends AppOptions {
  /** An app from `createApp` or `Davis`, in place of one made from the options. */
  app?: App | { start(): unknown; stop(): unknown } | undefined
  /** Added to the app before its first page. They are read once. */
  plugins?: readonly (Plugin | false | null | undefined)[] | undefined
  /** Copied to every `req.locals`. On a server, those of `render` lie over them. */
  locals?: Partial<Locals> | undefined
  /** `false` leaves scroll positions to the browser. In `BareProvider`, its plugins decide. */
  scroll?: boolean | undefined
  /** `false` leaves the focus where it is after a page change. In `BareProvider`, its plugins decide. */
  focus?: boolean | undefined
  /** Reads the data of a server's page, where `render` wrote it with this codec. */
  codec?: Codec | undefined
  /** The app. */
  children?: ReactNode
}

/** Makes the app unless it is given, adds the plugins, and keeps it running while mounted. */
export function useProvidedRouter(props: RouterProviderProps): Router {
  const {
    app: given,
    plugins = [],
    locals,
    codec,
    scroll: _s,
    focus: _f,
    children: _c,
    ...options
  } = props
  const server = useContext(ServerContext)
  const afterRender = useAfterRender()
  const [router] = useState((): Router => {
    const app = server?.appFor(options, !!given, codec) ?? given ?? createBareApp(options)
    const binding: ProvidedBinding = bindingOf(
      (app as { [BRIDGE]?(): App })[BRIDGE]?.() ?? (app as App),
    )
    const added = (binding.plugins ??= new Set())
    binding.codec = codec
    setLocals(binding, locals)
    // An app may outlive its provider, whose next mount makes the same plugins anew.
    plugins.forEach((plugin, index) => {
      const id = `${index} ${String(plugin)}`
      if (plugin && !added.has(id)) binding.app.use(plugin)
      added.add(id)
    })
    if (!binding.ServedForm && findDataScript()) {
      throw new Error(explain('needs hydration()'))
    }
    return { app, binding, server, afterRender }
  })
  const { binding } = router

  // Ahead of every layout effect, as a child's first one may navigate.
  useInsertionEffect(() => resume(binding), [binding])
  useInsertionEffect(() => setLocals(binding, locals), [binding, locals])
  useRouterEffect(binding, () => keepRunning(binding), [binding])
  // React cleans layout effects up while a Suspense boundary hides them, but not this one.
  useEffect(() => keepRunning(binding), [binding])
  return router
}

const keys = /* @__PURE__ */ new WeakMap<object, string>()

/** Routes belong to one app, so another app starts the tree afresh. */
export function keyOf({ app }: RouterProviderProps): string | undefined {
  if (app && !keys.has(app)) keys.set(app, createKey())
  return app && keys.get(app)
}

function Provider(props: RouterProviderProps): ReactNode {
  const router = useProvidedRouter(props)
  return <RouterContext.Provider value={router}>{props.children}</RouterContext.Provider>
}

/** A provider with the core alone. What else the app needs, it adds as `plugins`. */
export function BareProvider(props: RouterProviderProps): ReactNode {
  if (hasEnv && process.env.NODE_ENV !== 'production') warnOfMissingPlugins(props)
  return <Provider key={keyOf(props)} {...props} />
}
