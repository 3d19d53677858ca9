import { Form, Link, useBlocker, useLoaderData } from '@miles-router/react'
import { useState } from 'react'
import { Dialog } from '../components/Dialog.js'
import { Field, Submit } from '../components/Fields.js'
import { Hint } from '../components/Hint.js'
import { type Note, tags } from '../note.js'

function UnsavedChanges({ when }: { when: boolean }) {
  const { blocked, stay, proceed } = useBlocker(when)
  if (!blocked) return null
  return (
    <Dialog title="Leave without saving?" onCancel={stay}>
      <p>Your changes to this note will be lost.</p>
      <div className="row">
        <button onClick={stay}>Keep writing</button>
        <button onClick={proceed} className="danger">
          Leave
        </button>
      </div>
    </Dialog>
  )
}

function Editor({ note }: { note?: Note }) {
  const [isChanged, setChanged] = useState(false)
  const path = note ? `/notes/${note.id}` : '/notes'

  return (
    <div className="stack narrow">
      <h1>{note ? 'Edit note' : 'New note'}</h1>
      <Form
        method={note ? 'put' : 'post'}
        action={path}
        className="stack"
        onChange={() => setChanged(true)}
      >
        <Field label="Title" name="title" field="note[title]" initial={note?.title}>
          {(props) => <input {...props} />}
        </Field>
        <Field label="Tag" name="tag" field="note[tag]" initial={note?.tag}>
          {(props) => (
            <select {...props}>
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
          <Link to={path} className="button">
            Cancel
          </Link>
        </div>
      </Form>
      <UnsavedChanges when={isChanged} />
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
  const note = useLoaderData<Note>()
  return <Editor key={note.id} note={note} />
}
