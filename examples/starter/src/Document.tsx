import { App } from './App'
import './style.css'

/** Takes the place of index.html and main.tsx, once vite.config.ts names it as `document`. */
export default function Document() {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <App />
      </body>
    </html>
  )
}
