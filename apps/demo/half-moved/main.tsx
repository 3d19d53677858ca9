import { bridge, type DavisApp, type DavisStatic } from '@miles-router/engine/davis'
import {
  Form,
  Link,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useParams,
  useTrans,
} from '@miles-router/react'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Dialog } from '../src/components/Dialog.js'

// The classic script and old.js have set these.
declare const Davis: DavisStatic
declare const clubApp: DavisApp

Davis.extend(bridge)

const walks = ['Heron Lake', 'Windy Gap', 'Långtjärn']

function Moved() {
  return (
    <div className="stack">
      <span className="tag" data-tag="route">
        React route
      </span>
      <Outlet />
      <p>
        <Link to="/half-moved/">Back to the news</Link>
      </p>
    </div>
  )
}

function Walks() {
  return (
    <>
      <h1>Walks</h1>
      <ul className="lines">
        {walks.map((name) => (
          <li key={name}>
            <Link to="/half-moved/walks/:name" params={{ name }}>
              {name}
            </Link>
          </li>
        ))}
      </ul>
    </>
  )
}

function Walk({ bookings }: { bookings: string[] }) {
  const { name } = useParams('/walks/:name')
  const trans = useTrans()
  return (
    <>
      <h1>{name}</h1>
      <output>Places booked: {bookings.filter((other) => other === name).length}</output>
      <Form method="post" action="/half-moved/walks/:name" params={{ name }} className="row">
        <button className="primary">Book a place</button>
        <button type="button" onClick={() => void trans('/half-moved/walks/terms')}>
          Read the terms
        </button>
      </Form>
    </>
  )
}

function Terms() {
  const close = () => history.back()
  return (
    <Dialog title="The terms" onCancel={close}>
      <p>Bring your own lunch, and shut every gate.</p>
      <div className="row">
        <button onClick={close}>Close</button>
      </div>
    </Dialog>
  )
}

function Club() {
  const [bookings, setBookings] = useState<string[]>([])
  const book = (name: string) => setBookings((held) => [...held, name])

  return (
    <Routes>
      <Route element={<Moved />}>
        <Route path="/half-moved/walks" element={<Walks />} />
        <Route path="/half-moved/walks/:name" element={<Walk bookings={bookings} />} />
        <Route
          path="/half-moved/walks/:name"
          method="post"
          handler={(req) => book(req.params.name)}
        />
        <Route path="/half-moved/walks/terms" method="state" element={<Terms />} />
        <Route path="/half-moved/members" element={<h1>Welcome, member</h1>} />
      </Route>
    </Routes>
  )
}

createRoot(document.getElementById('new')!).render(
  <StrictMode>
    <RouterProvider app={clubApp}>
      <Club />
    </RouterProvider>
  </StrictMode>,
)
