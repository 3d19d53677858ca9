export {
  Form,
  Link,
  Outlet,
  Route,
  BareProvider,
  Routes,
  useBlocker,
  useLoaderData,
  useParams,
} from '@miles-router/react'
