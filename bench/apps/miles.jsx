import { Link, Outlet, Route, RouterProvider, Routes, useParams } from '@miles-router/react'
import { extras, ids, offer, Page } from './harness.jsx'

const Item = ({ id }) => <Page id={id} item={useParams().item} />

const Layout = () => (
  <div>
    <nav>
      {ids.map((id) => (
        <Link key={id} to={`/page${id}/${id}`}>
          {id}
        </Link>
      ))}
    </nav>
    <Outlet />
  </div>
)

offer(() => (
  <RouterProvider scroll={extras !== 'none'} focus={extras !== 'none'}>
    <Routes>
      <Route path="/" element={<Layout />}>
        {ids.map((id) => (
          <Route key={id} path={`page${id}/:item`} element={<Item id={id} />} />
        ))}
      </Route>
    </Routes>
  </RouterProvider>
))
