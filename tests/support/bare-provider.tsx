// Stands in for `@miles-router/react`, so that the React tests run on `BareProvider` and its five plugins.
import { focus, fullApp, fullPatterns, plainLinks, scroll } from '@miles-router/engine/plugins'
import { BareProvider, hydration } from '../../packages/react/src/index.js'

export * from '../../packages/react/src/index.js'

export function RouterProvider({
  scroll: scrolls = true,
  focus: focuses = true,
  plugins = [],
  ...props
}) {
  const five = [fullPatterns(), plainLinks(), hydration(), scrolls && scroll(), focuses && focus()]
  // A test's own plugin may use any member of the app.
  return (
    <BareProvider {...props} plugins={[...five, plugins.length > 0 && fullApp(), ...plugins]} />
  )
}
