import { Form, useApp, useRequest } from '@miles-router/react'
import { Dialog } from '../components/Dialog.js'
import { Submit } from '../components/Fields.js'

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
