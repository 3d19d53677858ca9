import { Form, useSubmission } from '@miles-router/react'
import type { Note } from '../note.js'
import { starNote } from '../routes.js'

function StarButton({ note }: { note: Note }) {
  const { pending, formData } = useSubmission()
  // Optimistic: what was sent shows until the page's loader has run again.
  const starred = pending ? formData?.get('starred') === 'true' : note.starred
  return (
    <button
      className="star"
      name="starred"
      value={String(!starred)}
      aria-pressed={starred}
      aria-label={`Star ${note.title}`}
    >
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d="m12 3 2.8 5.9 6.4.9-4.7 4.4 1.2 6.4L12 17.5l-5.7 3.1 1.2-6.4L2.8 9.8l6.4-.9z" />
      </svg>
    </button>
  )
}

/** Each star is a form of its own, so any number may be in flight at once. */
export function Star({ note }: { note: Note }) {
  return (
    <Form method="patch" action={starNote} params={{ id: note.id }}>
      <StarButton note={note} />
    </Form>
  )
}
