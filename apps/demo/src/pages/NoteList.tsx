import { Form, Link, useApp, useLoaderData, useQuery } from '@miles-router/react'
import { useEffect, useRef } from 'react'
import { Hint } from '../components/Hint.js'
import { Star } from '../components/Star.js'
import { type Note, tags } from '../note.js'
import { newNote, noteList, notePage } from '../routes.js'

/** The query is the box's only state, so the box, the address and the list cannot disagree. */
function SearchField() {
  const app = useApp()
  const [{ q, tag }, setQuery] = useQuery(noteList)
  const ref = useRef<HTMLInputElement>(null)

  // On a server's page, the user may have typed before the script arrived.
  useEffect(() => {
    const { value, defaultValue } = ref.current!
    if (value !== defaultValue) void setQuery({ q: value })
  }, [setQuery])

  function search(text: string) {
    // A search takes one entry in the history, however many keys it took.
    const replace = typeof app.getSnapshot().request?.query.q === 'string'
    void setQuery({ q: text, tag }, { replace })
  }

  return (
    <input
      ref={ref}
      type="search"
      name="q"
      value={q}
      onChange={(event) => search(event.target.value)}
      aria-label="Search the notes"
      placeholder="Search the notes"
    />
  )
}

function Card({ note }: { note: Note }) {
  return (
    <li className="card">
      <div className="row apart">
        <span className="tag" data-tag={note.tag}>
          {note.tag}
        </span>
        <Star note={note} />
      </div>
      <h2>
        <Link to={notePage} params={{ id: note.id }}>
          {note.title}
        </Link>
      </h2>
      <p>{note.body}</p>
      <Link
        layer
        to={notePage}
        params={{ id: note.id }}
        className="peek soft"
        aria-label={`Preview ${note.title}`}
      >
        Preview
      </Link>
    </li>
  )
}

export function NoteList() {
  const { searched, found } = useLoaderData(noteList)
  const [{ tag }, setQuery] = useQuery(noteList)
  const notes = found.filter((note) => !tag || note.tag === tag)

  return (
    <div className="stack">
      <div className="row apart">
        <h1>Notes</h1>
        <Link to={newNote} className="button primary">
          New note
        </Link>
      </div>

      <div className="row">
        <search>
          {/* The form is only sent where no script runs. */}
          <Form
            id="search"
            action="/notes"
            className="row"
            onSubmit={(event) => event.preventDefault()}
          >
            <SearchField />
            <button name="tag" value={tag}>
              Search
            </button>
          </Form>
        </search>
        {[undefined, ...tags].map((choice) => (
          <button
            key={choice ?? 'all'}
            form="search"
            name="tag"
            value={choice}
            className="chip"
            aria-pressed={choice === tag}
            onClick={() => setQuery({ tag: choice })}
          >
            {choice ?? 'all'}
          </button>
        ))}
      </div>

      <Hint code="defineRoute('/notes', { query, loader: (req) => api.search(req.query.q) })">
        Scroll down, open a note and press Back. Then turn on the slow network and star a few.
      </Hint>

      <output className="soft">
        {notes.length === 1 ? '1 note' : `${notes.length || 'No'} notes`}
        {searched && ` with “${searched}”`}
      </output>
      <ul className="cards">
        {notes.map((note) => (
          <Card key={note.id} note={note} />
        ))}
      </ul>
    </div>
  )
}
