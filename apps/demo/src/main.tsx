import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { NotesApp } from './NotesApp.js'

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <NotesApp />
  </StrictMode>,
)
