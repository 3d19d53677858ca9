import { Link, Route, RouterProvider, Routes } from '@miles-router/react'
import routes from 'virtual:miles-routes'

export function App() {
  return (
    <RouterProvider>
      <Routes routes={routes}>
        <Route path="*" element={<NotFound />} />
      </Routes>
    </RouterProvider>
  )
}

function NotFound() {
  return (
    <main>
      <h1>No such page</h1>
      <Link to="/">Home</Link>
    </main>
  )
}
