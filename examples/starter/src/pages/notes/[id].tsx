import { type RouteRequest, useLoaderData } from '@miles-router/react'
import { findNote } from '../../notes'

export const loader = ({ params }: RouteRequest<{ id: string }>) => findNote(params.id)

export const errorElement = <h1>No such note</h1>

export default function Note() {
  return <h1>{useLoaderData<typeof loader>().text}</h1>
}
