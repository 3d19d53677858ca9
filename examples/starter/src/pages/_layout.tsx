import { Link, Outlet } from '@miles-router/react'

export default function Layout() {
  return (
    <>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/notes">Notes</Link>
      </nav>
      <main>
        <Outlet />
      </main>
    </>
  )
}
