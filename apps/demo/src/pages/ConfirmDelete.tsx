import { Form, Link, useApp, useLoaderData, useRequest } from '@miles-router/react'
import { Dialog } from '../components/Dialog.js'
import { Submit } from '../components/Fields.js'
import type { Note } from '../note.js'

export function ConfirmDelete() {
  const app = useApp()
  const { id, title } = useRequest().params as { id: string; title: string }

  return (
    <Dialog title="Delete this note?" onCancel={app.back}>
      <p>“{title}” will be gone for good.</p>
      <Form method="delete" action={`/notes/${id}`} className="row">
        <button type="button" onClick={app.back}>
          Keep it
        </button>
        <Submit label="Delete it" pendingLabel="Deleting…" className="danger" />
      </Form>
    </Dialog>
  )
}

/** The same question as a page, for a browser that runs no script. */
export function DeletePage() {
  const { id, title } = useLoaderData<Note>()

  return (
    <div className="stack narrow">
      <h1>Delete this note?</h1>
      <p>“{title}” will be gone for good.</p>
      <Form method="delete" action={`/notes/${id}`} className="row">
        <Link to={`/notes/${id}`} className="button">
          Keep it
        </Link>
        <Submit label="Delete it" pendingLabel="Deleting…" className="danger" />
      </Form>
    </div>
  )
}
