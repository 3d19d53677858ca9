import Davis from '@miles-router/engine/davis'
import { RouterProvider, useRequest } from '@miles-router/react'
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'
import { afterEach, beforeEach } from 'vitest'

const defaults = { ...Davis.App.prototype.settings }

/** A running Davis app for each test, at `/home`. */
export let app: any
/** What Davis's handlers have run, and what its logger has warned of. */
export let log: string[]

export const logged = (request) => void log.push(String(request))

beforeEach(() => {
  history.pushState(null, '', '/home')
  log = []
  Object.assign(Davis.App.prototype.settings, defaults)
  app = new Davis.App()
  Object.assign(app.logger, { info() {}, warn: (line) => log.push(line) })
  app.get('/home', logged)
  app.get('/old/:id', logged)
  app.start()
})

afterEach(async () => {
  cleanup()
  await Promise.resolve()
  app.stop()
})

export const mount = (children: ReactNode) =>
  render(
    <StrictMode>
      <RouterProvider app={app}>{children}</RouterProvider>
    </StrictMode>,
  )

/** Shows its name and the request's params. */
export function Page({ name }: { name: string }) {
  return <h1>{[name, ...Object.values(useRequest().params)].join(' ')}</h1>
}

export const shown = () => [...document.querySelectorAll('h1')].map((h1) => h1.textContent).join()
export const address = () => location.pathname + location.search
export const click = (text: string) => act(async () => void fireEvent.click(screen.getByText(text)))
export const assign = (path: string) => act(async () => Davis.location.assign(path))

export const go = (delta: number) =>
  act(async () => {
    const arrived = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }))
    history.go(delta)
    await arrived
  })
