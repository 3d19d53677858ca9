// It has no form component.
export {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
  useBlocker,
  useLoaderData,
  useParams,
} from '@tanstack/react-router'
