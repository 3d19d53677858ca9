import { defineRoute, Form, Link, type RequestOf, useLoaderData } from '@miles-router/react'
import { addNote, listNotes } from '../../notes'

export const route = defineRoute('/notes', { loader: () => listNotes() })

export async function post({ params: { text }, redirect }: RequestOf<typeof route>) {
  if (typeof text !== 'string') return
  const { id } = await addNote(text)
  redirect('/notes/:id', { params: { id } })
}

export default function Notes() {
  const notes = useLoaderData(route)
  return (
    <>
      <title>Notes</title>
      <h1>Notes</h1>
      <ul>
        {notes.map(({ id, text }) => (
          <li key={id}>
            <Link to="/notes/:id" params={{ id }}>
              {text}
            </Link>
          </li>
        ))}
      </ul>
      <Form method="post">
        <input name="text" aria-label="New note" required /> <button>Add</button>
      </Form>
    </>
  )
}
