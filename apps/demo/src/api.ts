import { notFound } from '@miles-router/react'
import type { Note, Rejection } from './note.js'

/** `fetch` in a browser, and a direct call on the server. */
export type Fetch = (path: string, init: RequestInit) => Promise<Response>

/** A client for the notes' JSON API. */
export function createApi(fetch: Fetch) {
  async function call<Result>(path: string, init: RequestInit): Promise<Result> {
    const response = await fetch(`/api${path}`, init)
    if (response.status === 404) throw notFound('This note has been deleted.')
    // A rejected form is an answer, not a failure.
    if (!response.ok && response.status !== 422)
      throw new Error(`The server answered with ${response.status}.`)
    return response.json()
  }
  const write = <Result>(method: string, path: string, fields = {}) =>
    call<Result>(path, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(fields),
    })
  const pathOf = (id: string) => `/notes/${encodeURIComponent(id)}`

  return {
    search: (text: string, signal?: AbortSignal) =>
      call<Note[]>(`/notes?${new URLSearchParams({ q: text })}`, { signal }),
    find: (id: string, signal?: AbortSignal) => call<Note>(pathOf(id), { signal }),
    create: (fields: object) => write<Note | Rejection>('POST', '/notes', fields),
    update: (id: string, fields: object) => write<Note | Rejection>('PATCH', pathOf(id), fields),
    remove: (id: string) => write<object>('DELETE', pathOf(id)),
    forecast: (signal?: AbortSignal) => call<string>('/forecast', { signal }),
    user: (signal?: AbortSignal) => call<string | null>('/session', { signal }),
    signIn: (fields: object) => write<Partial<Rejection>>('POST', '/session', fields),
    signOut: () => write<object>('DELETE', '/session'),
  }
}
