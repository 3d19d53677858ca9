import { Form, Link, useBlocker, useLoaderData, useSubmission } from '@miles-router/react'
import { useEffect, useRef, useState } from 'react'
import { Dialog } from '../components/Dialog.js'
import { Field, Submit } from '../components/Fields.js'
import { Hint } from '../components/Hint.js'
import { type Note, tags } from '../note.js'
import { editNote } from '../routes.js'

function differs(form: HTMLFormElement, note: Note | undefined): boolean {
  const saved = note ?? { title: '', tag: tags[0], body: '' }
  return (['title', 'tag', 'body'] as const).some(
    (name) => (form.elements.namedItem(`note[${name}]`) as HTMLInputElement).value !== saved[name],
  )
}

/** A save that has been sent cannot be cancelled. */
function Cancel({ to }: { to: string }) {
  return (
    <Link to={to} className="button" hidden={useSubmission().pending}>
      Cancel
    </Link>
  )
}

function UnsavedChanges({ when }: { when: boolean }) {
  const { blocked, stay, proceed } = useBlocker(when)
  const { pending } = useSubmission()
  // Wait for a save: leaving would not stop it, and would lose the text if it failed.
  useEffect(() => {
    if (blocked && pending) stay()
  }, [blocked, pending, stay])

  if (!blocked || pending) return null
  return (
    <Dialog title="Leave without saving?" onCancel={stay}>
      <p>Your changes to this note will be lost.</p>
      <div className="row">
        <button type="button" onClick={stay}>
          Keep writing
        </button>
        <button type="button" onClick={proceed} className="danger">
          Leave
        </button>
      </div>
    </Dialog>
  )
}

function Editor({ note }: { note?: Note }) {
  const [isChanged, setChanged] = useState(false)
  const path = note ? `/notes/${note.id}` : '/notes'
  const form = useRef<HTMLFormElement>(null)
  // On a server's page, the user may have typed before the script arrived.
  useEffect(() => setChanged(differs(form.current!, note)), [note])

  return (
    <div className="stack narrow">
      <h1>{note ? 'Edit note' : 'New note'}</h1>
      <Form
        method={note ? 'put' : 'post'}
        action={path}
        exclusive
        ref={form}
        className="stack"
        onChange={(event) => setChanged(differs(event.currentTarget, note))}
      >
        <Field label="Title" name="title" field="note[title]" initial={note?.title}>
          {(props) => <input {...props} />}
        </Field>
        <Field label="Tag" name="tag" field="note[tag]" initial={note?.tag}>
          {({ readOnly, ...props }) => (
            <select {...props} disabled={readOnly}>
              {tags.map((tag) => (
                <option key={tag}>{tag}</option>
              ))}
            </select>
          )}
        </Field>
        <Field label="Text" name="body" field="note[body]" initial={note?.body}>
          {(props) => <textarea {...props} rows={7} />}
        </Field>
        <div className="row">
          <Submit label="Save" pendingLabel="Saving…" />
          <Cancel to={path} />
        </div>
        <UnsavedChanges when={isChanged} />
      </Form>
      <Hint code="const { blocked, stay, proceed } = useBlocker(isChanged)">
        Type something, then press Back or follow a link. Or save with no title: the handler returns
        the message, and your text stays.
      </Hint>
    </div>
  )
}

export function NewNote() {
  return <Editor />
}

export function EditNote() {
  const note = useLoaderData(editNote)
  return <Editor key={note.id} note={note} />
}
