import { Link, useLoaderData } from '@miles-router/react'
import { Suspense, use } from 'react'
import { Hint } from '../components/Hint.js'
import { type Note, tags } from '../note.js'
import { noteList, stats } from '../routes.js'

const countWords = (notes: Note[]): number =>
  notes.flatMap(({ body }) => body.match(/\S+/g) ?? []).length

function Forecast() {
  return use(useLoaderData(stats).forecast)
}

export default function Stats() {
  const { notes } = useLoaderData(stats)
  const rows = tags.map((tag) => {
    const tagged = notes.filter((note) => note.tag === tag)
    return { tag, count: tagged.length, words: countWords(tagged) }
  })
  const most = Math.max(1, ...rows.map(({ words }) => words))

  return (
    <div className="stack narrow">
      <h1>Statistics</h1>
      <table>
        <thead>
          <tr>
            <th>Tag</th>
            <th>Notes</th>
            <th colSpan={2}>Words</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ tag, count, words }) => (
            <tr key={tag}>
              <th scope="row">
                <Link to={noteList} query={{ tag }}>
                  {tag}
                </Link>
              </th>
              <td>{count}</td>
              <td>{words}</td>
              <td aria-hidden>
                <div className="bar" data-tag={tag} style={{ width: `${(100 * words) / most}%` }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p id="forecast">
        Forecast:{' '}
        <Suspense fallback={<span className="soft">on its way…</span>}>
          <Forecast />
        </Suspense>
      </p>
      <Hint
        code={`<Route of={stats} lazy={() => import('./Stats')} />\n<Link to="/stats" prefetch="hover">`}
      >
        This page’s code is a file of its own. Turn on the slow network, go to the notes and rest
        the pointer on Statistics: by the time you click, it has loaded.
      </Hint>
    </div>
  )
}
