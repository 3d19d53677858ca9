export {
  Form,
  Link,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useBlocker,
  useLoaderData,
  useParams,
} from '@miles-router/react'
