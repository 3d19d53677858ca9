import * as Router from '@tanstack/react-router'
import { extras, ids, offer, Page } from './harness.jsx'

const Layout = () => (
  <div>
    <nav>
      {ids.map((id) => (
        <Router.Link key={id} to={`/page${id}/${id}`} resetScroll={extras !== 'none'}>
          {id}
        </Router.Link>
      ))}
    </nav>
    <Router.Outlet />
  </div>
)

/** TanStack Router leaves the focus alone, so the app does what Miles's `focus` plugin does. */
function focusAndAnnounce(router) {
  const region = document.body.appendChild(document.createElement('div'))
  region.setAttribute('aria-live', 'polite')
  region.style.cssText = 'position:fixed;clip-path:inset(50%)'
  router.subscribe('onRendered', ({ fromLocation, pathChanged }) => {
    if (!fromLocation || !pathChanged) return
    const heading = document.querySelector('h1')
    heading.tabIndex = -1
    heading.focus({ preventScroll: true })
    setTimeout(() => (region.textContent = heading.textContent), 100)
  })
}

offer(() => {
  const root = Router.createRootRoute({ component: Layout })
  const routes = ids.map((id) => {
    const Item = () => <Page id={id} item={route.useParams().item} />
    const path = `page${id}/$item`
    const route = Router.createRoute({ getParentRoute: () => root, path, component: Item })
    return route
  })
  const router = Router.createRouter({
    routeTree: root.addChildren(routes),
    scrollRestoration: extras === 'both',
  })
  if (extras === 'both') focusAndAnnounce(router)
  return <Router.RouterProvider router={router} />
})
