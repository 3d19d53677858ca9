import { ReadableStream } from 'node:stream/web'
import { cleanup } from '@testing-library/react'
import { version } from 'react'
import { afterEach } from 'vitest'

if (!version.startsWith(`${process.env.REACT_MAJOR}.`)) {
  throw new Error(`These tests are for React ${process.env.REACT_MAJOR}, but ${version} loaded`)
}

// jsdom has no streams, and React 18 renders a server's page into one.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, ReadableStream })
afterEach(cleanup)

// jsdom would print uncaught errors past the console that the tests watch.
globalThis.window?.addEventListener('error', (event) => {
  event.preventDefault()
  console.error(event.error)
})
