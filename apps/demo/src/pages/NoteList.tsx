import { Form, Link, useLoaderData, useQuery } from '@miles-router/react'
import { useEffect, useRef } from 'react'
import * as z from 'zod/mini'
import { Hint } from '../components/Hint.js'
import { Star } from '../components/Star.js'
import { type Note, tags } from '../note.js'

// Whatever is typed into the address bar, the page gets values of these types.
const listQuery = z.object({
  q: z.catch(z.string(), ''),
  tag: z.catch(z.optional(z.enum(tags)), undefined),
})

/** Follows the address on Back and Forward. A `key` would do too, but would drop the focus. */
function SearchField({ text }: { text: string }) {
  const ref = useRef<HTMLInputElement>(null)
  useEffect(() => void (ref.current!.value = text), [text])
  return (
    <input
      ref={ref}
      type="search"
      name="q"
      defaultValue={text}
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
        <Link to="/notes/:id" params={{ id: note.id }}>
          {note.title}
        </Link>
      </h2>
      <p>{note.body}</p>
      <Link
        layer
        to="/notes/:id"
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
  const found = useLoaderData<Note[]>()
  const [{ q, tag }, setQuery] = useQuery(listQuery)
  const notes = found.filter((note) => !tag || note.tag === tag)

  return (
    <div className="stack">
      <div className="row apart">
        <h1>Notes</h1>
        <Link to="/notes/new" className="button primary">
          New note
        </Link>
      </div>

      <div className="row">
        <search>
          <Form action="/notes" className="row">
            <SearchField text={q} />
            {tag && <input type="hidden" name="tag" value={tag} />}
            <button>Search</button>
          </Form>
        </search>
        {[undefined, ...tags].map((choice) => (
          <button
            key={choice ?? 'all'}
            className="chip"
            aria-pressed={choice === tag}
            onClick={() => setQuery({ tag: choice })}
          >
            {choice ?? 'all'}
          </button>
        ))}
      </div>

      <Hint
        code={
          '<Route path="notes" loader={(req) => api.search(req.query.q)} element={<NoteList />} />'
        }
      >
        Scroll down, open a note and press Back. Then turn on the slow network and star a few.
      </Hint>

      <output className="soft">
        {notes.length === 1 ? '1 note' : `${notes.length || 'No'} notes`}
        {q && ` with “${q}”`}
      </output>
      <ul className="cards">
        {notes.map((note) => (
          <Card key={note.id} note={note} />
        ))}
      </ul>
    </div>
  )
}
