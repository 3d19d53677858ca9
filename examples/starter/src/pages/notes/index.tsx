import { Form, Link, type RouteRequest, useLoaderData } from '@miles-router/react'
import { addNote, listNotes } from '../../notes'

export const loader = () => listNotes()

export async function post(request: RouteRequest) {
  const { id } = await addNote(request.formData!.get('text') as string)
  request.redirect('/notes/:id', { params: { id } })
}

export default function Notes() {
  const notes = useLoaderData<typeof loader>()
  return (
    <>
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
