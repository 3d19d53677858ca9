import { Link, useApp, useLoaderData } from '@miles-router/react'
import { Dialog } from '../components/Dialog.js'
import { notePage, preview } from '../routes.js'

/** A note over the list, under the note's own address. A reload gives the note's page. */
export function Preview() {
  const note = useLoaderData(preview)
  const { back } = useApp()
  return (
    <Dialog title={note?.title ?? 'No preview'} onCancel={back}>
      <p className="prose">
        {note?.body ?? 'The note has been deleted, or the server cannot be reached.'}
      </p>
      <div className="row">
        <button onClick={back}>Close</button>
        {note && (
          <Link to={notePage} params={{ id: note.id }} className="button primary">
            Open
          </Link>
        )}
      </div>
    </Dialog>
  )
}
