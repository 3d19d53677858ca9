import { Form, Link, useLoaderData, useTrans } from '@miles-router/react'
import { Hint } from '../components/Hint.js'
import { Star } from '../components/Star.js'
import { deletePage, editNote, notePage } from '../routes.js'

export function NotePage() {
  const note = useLoaderData(notePage)
  const trans = useTrans()

  return (
    <article className="stack narrow">
      <div className="row apart">
        <span className="tag" data-tag={note.tag}>
          {note.tag}
        </span>
        <Star note={note} />
      </div>
      <h1>{note.title}</h1>
      <p className="prose">{note.body}</p>
      <div className="row">
        <Link to={editNote} params={{ id: note.id }} className="button">
          Edit
        </Link>
        {/* With no script, the form leads to a page in place of the dialog. */}
        <Form
          action={deletePage}
          params={{ id: note.id }}
          onSubmit={(event) => {
            event.preventDefault()
            void trans(`/notes/${note.id}/delete`, { title: note.title })
          }}
        >
          <button>Delete</button>
        </Form>
      </div>
      <Hint code="defineRoute('/notes/:id/delete', { method: 'state' })">
        Press Delete, then Back. The dialog is a route with an entry in the history and no address
        of its own, so Forward or a reload brings it back.
      </Hint>
    </article>
  )
}
