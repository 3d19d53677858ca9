// One app for both sides of served.test.ts.
import {
  Form,
  Link,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useSubmission,
} from '../../../packages/react/dist/index.js'
import { Component, Suspense, use, useEffect } from 'react'

class Catch extends Component<any, any> {
  state = { error: undefined as Error | undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render = () => this.state.error?.message ?? this.props.children
}

const Value = ({ name }) => use(useLoaderData<any>()[name]) as string
const Part = ({ name }) => (
  <p id={name}>
    <Catch>
      <Suspense fallback="wait">
        <Value name={name} />
      </Suspense>
    </Catch>
  </p>
)

function Status() {
  const { result, formData } = useSubmission<string>()
  return (
    <>
      <input
        name="note[text]"
        aria-label="Text"
        defaultValue={(formData?.get('note[text]') as string) ?? ''}
      />
      <output>{result}</output>
    </>
  )
}

function Hydrated() {
  useEffect(() => void Object.assign(window, { isHydrated: true }), [])
  return null
}

const form = (
  <>
    <Form id="note" method="put" action="/notes/7" encType="multipart/form-data">
      <Status />
      <input type="file" name="file" aria-label="File" />
      <button name="intent" value="save">
        Save
      </button>
    </Form>
    <Form id="search">
      <button name="q" value="a">
        Search
      </button>
    </Form>
    <Link to="/away">Away</Link>
    <Hydrated />
  </>
)

export const Page = ({ loader, handler }) => (
  <html lang="en">
    <head>
      <meta charSet="utf-8" />
    </head>
    <body>
      <RouterProvider>
        <Routes>
          <Route
            path="parts"
            loader={loader}
            element={
              <>
                <Part name="a" />
                <Part name="b" />
                <Hydrated />
              </>
            }
          />
          <Route path="edit" element={form} />
          <Route path="away" element={<h1>Away</h1>} />
          <Route path="notes/:id" method="put" handler={handler} />
        </Routes>
      </RouterProvider>
    </body>
  </html>
)

/** What a handler got, as text. */
export const describe = ({ method, params }) =>
  JSON.stringify([method, params], (_, value) =>
    value instanceof File ? `file ${value.name} ${value.size}` : value,
  )
