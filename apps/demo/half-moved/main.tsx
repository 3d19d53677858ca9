import { bridge, type DavisApp, type DavisStatic } from '@miles-router/engine/davis'
import {
  Form,
  Link,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useParams,
  useRequest,
  useTrans,
} from '@miles-router/react'
import { StrictMode, useEffect, useRef, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Dialog } from '../src/components/Dialog.js'

// The classic script and old.js have set these.
declare const Davis: DavisStatic
declare const clubApp: DavisApp

Davis.extend(bridge)

const walks = ['Heron Lake', 'Windy Gap', 'Långtjärn']

/** Sets the title as old.js does, so that either half can follow the other. */
function Heading({ children }: { children: string }) {
  useEffect(() => {
    document.title = `${children} · Walking club`
  }, [children])
  return <h1>{children}</h1>
}

const notFound = <Heading>No such page</Heading>

/** A `*` route matches the old pages too. */
function Fallback() {
  const { path } = useRequest()
  return clubApp.lookupRoute('get', path) ? null : notFound
}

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
      <Heading>Walks</Heading>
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
  if (!walks.includes(name)) return notFound
  return (
    <>
      <Heading>{name}</Heading>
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
  const isClosing = useRef(false)
  // The dialog stays until the history has moved, and a second Back would leave the walk.
  function close() {
    if (!isClosing.current) history.back()
    isClosing.current = true
  }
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
        <Route path="/half-moved/members" element={<Heading>Welcome, member</Heading>} />
      </Route>
      <Route path="/half-moved/*" element={<Fallback />} />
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
