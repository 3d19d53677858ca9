import { createApp, memoryHistory, RouterProvider, useRouteError } from '@miles-router/react'
import { act, render } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'

export { takeErrors, takeUnrouted, takeWarnings } from '../../../tests/support/console.js'
export { deferred } from '../../../tests/support/deferred.js'

/** Renders routes under StrictMode, on a memory history. */
export function mount(
  url: string,
  tree: ReactNode,
  setUp?: (app: ReturnType<typeof createApp>) => void,
) {
  const history = memoryHistory(url)
  const app = createApp({ history })
  setUp?.(app)
  const wrap = (children: ReactNode) => (
    <StrictMode>
      <RouterProvider app={app}>{children}</RouterProvider>
    </StrictMode>
  )
  const view = render(wrap(tree))
  return {
    ...view,
    app,
    history,
    text: () => view.container.textContent,
    update: (children: ReactNode) => view.rerender(wrap(children)),
    /** Starts a navigation, and waits for all of it that needs nothing from the test. */
    go: (...args: Parameters<typeof app.navigate>) => step(() => app.navigate(...args)),
  }
}

/** Does something, then lets promises and React finish what follows from it. */
export function step(action: () => unknown = () => {}) {
  return act(async () => {
    action()
    await new Promise((resolve) => setTimeout(resolve))
  })
}

export function Oops({ label = 'oops' }) {
  return `${label}: ${(useRouteError() as Error).message}`
}

export function fails(message: string) {
  return () => {
    throw new Error(message)
  }
}
