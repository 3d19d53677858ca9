import { Link, Outlet, usePending } from '@miles-router/react'
import { setSlowNetwork } from '../network.js'
import { Breadcrumbs } from './Breadcrumbs.js'
import { Notice } from './Notice.js'

function Progress() {
  return usePending() ? <div className="progress" /> : null
}

export function Layout() {
  return (
    <>
      <header className="top">
        <Link to="/notes" className="brand">
          Trail notes
        </Link>
        <nav aria-label="Sections">
          <Link to="/notes">Notes</Link>
          <Link to="/stats" prefetch="hover">
            Statistics
          </Link>
          <Link to="/account">Account</Link>
        </nav>
        <label className="switch">
          Slow network
          <input
            type="checkbox"
            autoComplete="off"
            onChange={(event) => setSlowNetwork(event.target.checked)}
          />
        </label>
        <Progress />
      </header>
      <main>
        <Breadcrumbs />
        <Outlet />
        <Notice />
      </main>
      <footer className="row">
        {/* No route matches these plain links, so the browser loads them. */}
        More of Miles:
        <a href="/engine/">The engine alone</a>
        <a href="/elements/">Custom elements</a>
        <a href="/site/">A server’s pages</a>
        <a href="/davis/">A Davis.js page</a>
        <a href="/half-moved/">Davis.js with React</a>
      </footer>
    </>
  )
}
