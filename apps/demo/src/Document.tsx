import { StrictMode } from 'react'
import { NotesApp } from './NotesApp.js'

/** What `start:ssr` renders and the browser hydrates, in place of index.html. */
export default function Document() {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/style.css" />
        <script src="/double-click.js" defer />
      </head>
      <body>
        <div id="root">
          <StrictMode>
            <NotesApp />
          </StrictMode>
        </div>
      </body>
    </html>
  )
}
