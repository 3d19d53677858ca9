import * as Router from '@tanstack/react-router'
import { ids, offer, Page } from './harness.jsx'

const Layout = () => (
  <div>
    <nav>
      {ids.map((id) => (
        <Router.Link key={id} to={`/page${id}/${id}`}>
          {id}
        </Router.Link>
      ))}
    </nav>
    <Router.Outlet />
  </div>
)

offer(() => {
  const root = Router.createRootRoute({ component: Layout })
  const routes = ids.map((id) => {
    const Item = () => <Page id={id} item={route.useParams().item} />
    const path = `page${id}/$item`
    const route = Router.createRoute({ getParentRoute: () => root, path, component: Item })
    return route
  })
  const router = Router.createRouter({ routeTree: root.addChildren(routes) })
  return <Router.RouterProvider router={router} />
})
