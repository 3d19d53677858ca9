import { withHistory } from '@miles-router/engine/bindings'
import { focus, fullApp, fullPatterns, plainLinks, scroll } from '@miles-router/engine/plugins'
import type { ReactNode } from 'react'
import { useInsertionEffect } from '../react.js'
import { RouterContext } from '../context.js'
import { hydration } from './hydration.js'
import { keyOf, type RouterProviderProps, useProvidedRouter } from './provider.js'

function Provider(props: RouterProviderProps): ReactNode {
  const { plugins = [], scroll: handlesScroll = true, focus: handlesFocus = true } = props
  const preset = [fullApp(), fullPatterns(), plainLinks(), hydration()]
  const router = useProvidedRouter(withHistory({ ...props, plugins: [...preset, ...plugins] }))
  const { app } = router.binding
  // Not among the others, as these props may turn them on later.
  useInsertionEffect(() => {
    if (handlesScroll) app.use(scroll())
    if (handlesFocus) app.use(focus())
  }, [app, handlesScroll, handlesFocus])
  return <RouterContext.Provider value={router}>{props.children}</RouterContext.Provider>
}

/** Gives an app to the components in it. It starts the app, and stops it only if it started it. */
export function RouterProvider(props: RouterProviderProps): ReactNode {
  return <Provider key={keyOf(props)} {...props} />
}
