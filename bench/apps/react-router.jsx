import * as Router from 'react-router'
import { RouterProvider } from 'react-router/dom'
import { ids, offer, Page } from './harness.jsx'

const Item = ({ id }) => <Page id={id} item={Router.useParams().item} />

const Layout = () => (
  <div>
    <nav>
      {ids.map((id) => (
        <Router.NavLink key={id} to={`/page${id}/${id}`}>
          {id}
        </Router.NavLink>
      ))}
    </nav>
    <Router.Outlet />
  </div>
)

offer(() => {
  const children = ids.map((id) => ({ path: `page${id}/:item`, element: <Item id={id} /> }))
  const router = Router.createBrowserRouter([{ path: '/', element: <Layout />, children }])
  return <RouterProvider router={router} />
})
