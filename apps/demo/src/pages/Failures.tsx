import { Link, useApp, useRequest, useRouteError } from '@miles-router/react'
import { Hint } from '../components/Hint.js'

export function NotFound() {
  const path = useRequest((req) => req.path)
  return (
    <div className="stack narrow">
      <h1>Off the trail</h1>
      <p>
        There is no page at <code>{path}</code>. <Link to="/notes">Go to the notes</Link>.
      </p>
      <Hint code={'<Route path="*" element={<NotFound />} />'}>
        Type any address. The fallback is tried last, wherever it is declared.
      </Hint>
    </div>
  )
}

/** Stands in for a page whose loader threw `notFound()`. */
export function NoSuchNote() {
  return (
    <div className="stack narrow">
      <h1>Off the trail</h1>
      <p>
        There is no such note. It may have been deleted. <Link to="/notes">Go to the notes</Link>.
      </p>
      <Hint code={'<Route path="notes" notFoundElement={<NoSuchNote />}>'}>
        The loader threw <code>notFound()</code>. A server sends this page with the status 404.
      </Hint>
    </div>
  )
}

/** Stands in for a page whose loader threw. */
export function Failure() {
  const app = useApp()
  const error = useRouteError() as Error
  return (
    <div className="stack narrow">
      <h1>This page did not load</h1>
      <p>{error.message}</p>
      <div className="row">
        <button className="primary" onClick={() => void app.reload()}>
          Try again
        </button>
      </div>
    </div>
  )
}
