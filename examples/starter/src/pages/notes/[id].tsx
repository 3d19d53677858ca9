import { defineRoute, useLoaderData } from '@miles-router/react'
import { findNote } from '../../notes'

export const route = defineRoute('/notes/:id', {
  loader: ({ params }) => findNote(params.id),
  errorElement: (
    <>
      <title>No such note</title>
      <h1>No such note</h1>
    </>
  ),
})

export default function Note() {
  const { text } = useLoaderData(route)
  return (
    <>
      <title>{text}</title>
      <h1>{text}</h1>
    </>
  )
}
