// The app from which release 0.1.0 rendered released-page.txt, at /notes/7?tab=a.
import {
  Form,
  Link,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useRouteError,
} from '@miles-router/react'
import { useId } from 'react'

const Field = () => <input id={useId()} name="text" aria-label="Text" />
const Layout = () => (
  <main>
    {useLoaderData<string>()}
    <Outlet />
  </main>
)
const Failure = () => <b>{(useRouteError() as Error).message}</b>

const Note = ({ load }) => (
  <Form method="put">
    <Link to="/">{useLoaderData<{ text: string }>().text}</Link>
    <Field />
    <Route
      path="notes/:id"
      loader={() => load(Promise.reject(new Error('No comments')))}
      errorElement={<Failure />}
    />
  </Form>
)

export function ReleasedApp({ load, history }) {
  return (
    <RouterProvider history={history}>
      <Routes fallback="wait">
        <Route loader={() => load('Notes')} element={<Layout />}>
          <Route
            path="notes/:id"
            loader={({ params }) => load({ text: `</script> ${params.id}` })}
            element={<Note load={load} />}
          />
        </Route>
      </Routes>
    </RouterProvider>
  )
}
