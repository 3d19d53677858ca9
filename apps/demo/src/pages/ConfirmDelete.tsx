import { Form, Link, useApp, useLoaderData, useRequest, useSubmission } from '@miles-router/react'
import { Dialog } from '../components/Dialog.js'
import { Submit } from '../components/Fields.js'
import { deleteNote, deletePage, notePage } from '../routes.js'

/** A request that has been sent cannot be called back, so "Keep it" is no longer offered. */
function useIsDeleting(): boolean {
  const { pending, formData } = useSubmission()
  return pending && formData?.get('_method') === 'delete'
}

export function ConfirmDelete() {
  const app = useApp()
  const { id, title } = useRequest().params as { id: string; title: string }
  const isDeleting = useIsDeleting()

  return (
    <Dialog title="Delete this note?" onCancel={isDeleting ? undefined : app.back}>
      <p>“{title}” will be gone for good.</p>
      <Form method="delete" action={deleteNote} params={{ id }} className="row">
        <button type="button" onClick={app.back} disabled={isDeleting}>
          Keep it
        </button>
        <Submit label="Delete it" pendingLabel="Deleting…" className="danger" />
      </Form>
    </Dialog>
  )
}

/** The same question as a page, for a browser that runs no script. */
export function DeletePage() {
  const { id, title } = useLoaderData(deletePage)
  const isDeleting = useIsDeleting()

  return (
    <div className="stack narrow">
      <h1>Delete this note?</h1>
      <p>“{title}” will be gone for good.</p>
      <Form method="delete" action={deleteNote} params={{ id }} className="row">
        <Link to={notePage} params={{ id }} hidden={isDeleting} className="button">
          Keep it
        </Link>
        <Submit label="Delete it" pendingLabel="Deleting…" className="danger" />
      </Form>
    </div>
  )
}
