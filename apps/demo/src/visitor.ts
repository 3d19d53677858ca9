// `#visitor` in the browser: the app and the API that the notes use.
import { dataCache, devtools, viewTransitions } from '@miles-router/engine/plugins'
import { createApp } from '@miles-router/react'
import { createApi } from './api.js'
import { throttledFetch } from './network.js'
import { setNotice } from './notice.js'

export const api = createApi(throttledFetch)

export const app = createApp()
app.use(viewTransitions())
app.use(dataCache())
// Only `npm run dev` has any of this.
app.use(devtools())

app.bind('commit', () => setNotice(''))
app.bind('submit', () => setNotice(''))
// A star has no room for a message, and a guard that fails leaves the old page on screen.
app.bind('routeError', (req) => {
  if (req.method === 'patch') setNotice('The star was not saved. Try again.')
  else if (req.path === '/account') setNotice('The server cannot be reached. Try again.')
})
