import {
  createApp,
  Form,
  memoryHistory,
  Route,
  RouterProvider,
  useSubmission,
} from '@miles-router/react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ids } from './harness.jsx'

const container = document.getElementById('root')
const nextTask = () => new Promise((done) => scheduler.postTask(done, { priority: 'background' }))

/** The milliseconds that `run` takes on a new app, until the page has `text`. */
async function timeOn(children, run, text) {
  const app = createApp({ history: memoryHistory('/page0') })
  const root = createRoot(container)
  const show = (shown) =>
    flushSync(() => root.render(<RouterProvider app={app}>{shown}</RouterProvider>))
  show(children)
  await nextTask()
  const start = performance.now()
  run(show)
  await app.settled()
  await nextTask()
  const time = performance.now() - start
  if (container.textContent !== text) throw new Error(`The page shows "${container.textContent}"`)
  root.unmount()
  return time
}

const Status = () => useSubmission().result
const save = async () => '.'

window.bench = {
  mountRoutes() {
    const routes = ids.map((id) => <Route key={id} path={`page${id}`} element={id} />)
    return timeOn(null, (show) => show(routes), '0')
  },

  submitForms() {
    const page = (
      <>
        <Route path="page0" loader={async () => 1} />
        <Route path="save" method="post" handler={save} />
        <div hidden>
          {ids.map((id) => (
            <Form key={id} method="post" action="/save">
              <Status />
            </Form>
          ))}
        </div>
      </>
    )
    const submitAll = () =>
      container.querySelectorAll('form').forEach((form) => form.requestSubmit())
    return timeOn(page, submitAll, '.'.repeat(ids.length))
  },
}
