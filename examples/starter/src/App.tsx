import { Link, Route, RouterProvider, Routes } from '@miles-router/react'
import routes from 'virtual:miles-routes'

export function App() {
  return (
    <RouterProvider base={import.meta.env.BASE_URL}>
      <Routes routes={routes}>
        <Route path="*" element={<NotFound />} />
      </Routes>
    </RouterProvider>
  )
}

function NotFound() {
  return (
    <main>
      <title>No such page</title>
      <h1>No such page</h1>
      <Link to="/">Home</Link>
    </main>
  )
}
