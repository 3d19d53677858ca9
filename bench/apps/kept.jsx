import { dataCache } from '@miles-router/engine/plugins'
import {
  createApp,
  KeepAlive,
  memoryHistory,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
} from '@miles-router/react'
import { createRoot } from 'react-dom/client'

const app = createApp({ history: memoryHistory('/0') })
const Page = () => <h1>{useLoaderData().join(' ')}</h1>
const load = ({ params }) => Array.from({ length: 100 }, () => params.id)
let id = 0
let onShown

app.bind('pageShown', () => onShown?.())
createRoot(document.getElementById('root')).render(
  <RouterProvider app={app} plugins={[dataCache()]}>
    <Routes>
      <Route element={<KeepAlive />}>
        <Route path=":id" loader={load} element={<Page />} />
      </Route>
    </Routes>
  </RouterProvider>,
)

window.bench = {
  render: () => {},
  /** Goes to a new URL each time, in place, so that the history does not grow. */
  async hurry(count) {
    for (let done = 0; done < count; done++) {
      await new Promise((resolve) => {
        onShown = resolve
        void app.navigate(`/${++id}`, { replace: true })
      })
    }
    const pages = document.querySelectorAll('h1')
    if (pages.length > 6 || !pages[pages.length - 1].textContent.startsWith(`${id} `)) {
      throw new Error(`Page ${id} is not the last of ${pages.length}`)
    }
  },
}
