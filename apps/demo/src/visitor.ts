// `#visitor` in the browser: the app and the API that the notes use.
import { dataCache, devtools, title, viewTransitions } from '@miles-router/engine/plugins'
import { createApp } from '@miles-router/react'
import { createApi } from './api.js'
import { throttledFetch } from './network.js'

export const api = createApi(throttledFetch)

export const app = createApp()
app.use(title())
app.use(viewTransitions())
app.use(dataCache())
// Only `npm run dev` has any of this.
app.use(devtools())
