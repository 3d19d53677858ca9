// Stands in for your API.
import { notFound } from '@miles-router/react'

const notes = [{ id: '1', text: 'Buy a map' }]

export const listNotes = async () => [...notes]

export async function findNote(id: string) {
  const note = notes.find((other) => other.id === id)
  if (!note) throw notFound(`There is no note ${id}`)
  return note
}

export async function addNote(text: string) {
  const note = { id: String(notes.length + 1), text }
  notes.push(note)
  return note
}
