import { useState } from 'react'
import { ids, offer, Page } from './harness.jsx'

function App() {
  const [current, setCurrent] = useState(0)
  const open = (event, id) => {
    event.preventDefault()
    history.pushState(null, '', event.currentTarget.href)
    setCurrent(id)
  }
  return (
    <div>
      <nav>
        {ids.map((id) => (
          <a
            key={id}
            href={`/page${id}/${id}`}
            aria-current={id === current ? 'page' : undefined}
            onClick={(event) => open(event, id)}
          >
            {id}
          </a>
        ))}
      </nav>
      <Page id={current} item={current} />
    </div>
  )
}

offer(() => <App />)
