import { Link, useApp, useLoaderData } from '@miles-router/react'
import { Dialog } from '../components/Dialog.js'
import type { Note } from '../note.js'

/** A note over the list, under the note's own address. A reload gives the note's page. */
export function Preview() {
  const note = useLoaderData<Note>()
  const { back } = useApp()
  return (
    <Dialog title={note.title} onCancel={back}>
      <p className="prose">{note.body}</p>
      <div className="row">
        <button onClick={back}>Close</button>
        <Link to="/notes/:id" params={{ id: note.id }} className="button primary">
          Open
        </Link>
      </div>
    </Dialog>
  )
}
