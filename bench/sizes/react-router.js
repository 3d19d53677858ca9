export {
  createBrowserRouter,
  Form,
  Link,
  Outlet,
  useBlocker,
  useLoaderData,
  useParams,
} from 'react-router'
export { RouterProvider } from 'react-router/dom'
