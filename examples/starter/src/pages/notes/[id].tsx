import { defineRoute, useLoaderData } from '@miles-router/react'
import { findNote } from '../../notes'

export const route = defineRoute('/notes/:id', {
  loader: ({ params }) => findNote(params.id),
  errorElement: <h1>No such note</h1>,
})

export default function Note() {
  return <h1>{useLoaderData(route).text}</h1>
}
