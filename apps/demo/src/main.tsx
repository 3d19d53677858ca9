import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { NotesApp } from './NotesApp.js'
import { api, app } from './visitor.js'

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <NotesApp app={app} api={api} />
  </StrictMode>,
)
