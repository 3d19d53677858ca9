import { dataCache, devtools, title, viewTransitions } from '@miles-router/engine/plugins'
import { createApp } from '@miles-router/react'
import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { createApi } from './api.js'
import { NotesApp } from './NotesApp.js'
import { throttledFetch } from './network.js'

const app = createApp()
app.use(title())
app.use(viewTransitions())
app.use(dataCache())
// Only `npm run dev` has any of this.
app.use(devtools())

const root = document.getElementById('root')!
const element = (
  <StrictMode>
    <NotesApp app={app} api={createApi(throttledFetch)} />
  </StrictMode>
)

if (root.hasChildNodes()) hydrateRoot(root, element)
else createRoot(root).render(element)
