// What each route takes, loads and does. NotesApp.tsx gives them their elements.
import { defineRoute, isStatusError, type RouteRequest } from '@miles-router/react'
import * as z from 'zod/mini'
import { api, app } from '#visitor'
import { tags } from './note.js'
import { setNotice } from './notice.js'

/** If a page that is showing cannot be loaded again, keeps its data instead of showing an error. */
async function orShown<Data>(req: Pick<RouteRequest, 'path' | 'signal'>, loading: Promise<Data>) {
  try {
    return await loading
  } catch (error) {
    const page = app?.getSnapshot()
    const shown = page?.request?.path === req.path && page.matches.at(-1)?.data
    if (!shown || req.signal.aborted || isStatusError(error)) throw error
    setNotice('The server cannot be reached, so this may be out of date.')
    return shown as Data
  }
}

export const noteList = defineRoute('/notes', {
  // Whatever is typed into the address bar, the loader and the page get values of these types.
  query: z.object({
    q: z.catch(z.string(), ''),
    tag: z.catch(z.optional(z.enum(tags)), undefined),
  }),
  loader(req) {
    const { q } = req.query
    return orShown(
      req,
      api.search(q, req.signal).then((found) => ({ searched: q, found })),
    )
  },
  title: 'Trail notes',
  // Back shows the list at once, where it was, and it is refreshed behind.
  meta: { cache: { keep: 600_000 } },
})

export const notePage = defineRoute('/notes/:id', {
  loader: (req) => orShown(req, api.find(req.params.id, req.signal)),
  title: (req) => req.data.title,
})

export const preview = defineRoute('/notes/:id', {
  method: 'state',
  // The dialog tells of a failure itself. An error page would show below the list, out of sight.
  loader: (req) => api.find(req.params.id, req.signal).catch(() => null),
})

export const newNote = defineRoute('/notes/new', { title: 'New note' })

export const editNote = defineRoute('/notes/:id/edit', {
  loader: (req) => orShown(req, api.find(req.params.id, req.signal)),
  title: 'Edit note',
})

export const confirmDelete = defineRoute('/notes/:id/delete', { method: 'state' })

export const deletePage = defineRoute('/notes/:id/delete', {
  loader: (req) => api.find(req.params.id, req.signal),
  title: 'Delete note',
})

export const createNote = defineRoute('/notes', {
  method: 'post',
  async handler(req) {
    const saved = await api.create(req.params.note as object)
    // What a handler returns reaches its form as `result`.
    if ('problems' in saved) return saved
    return req.redirect('/notes/:id', { params: { id: saved.id }, replace: true })
  },
})

export const updateNote = defineRoute('/notes/:id', {
  method: 'put',
  async handler(req) {
    const saved = await api.update(req.params.id, req.params.note as object)
    if ('problems' in saved) return saved
    // No `replace`: the entry before the editor is this same note, so Back would seem to do nothing.
    return req.redirect('/notes/:id', { params: { id: saved.id } })
  },
})

export const starNote = defineRoute('/notes/:id', {
  method: 'patch',
  // It returns nothing, so with no script the server redirects to the page that the star is on.
  async handler(req) {
    await api.update(req.params.id, { starred: req.params.starred === 'true' })
  },
})

export const deleteNote = defineRoute('/notes/:id', {
  method: 'delete',
  async handler(req) {
    await api.remove(req.params.id)
    req.redirect('/notes')
  },
})

export const stats = defineRoute('/stats', {
  loader: async ({ signal }) => ({
    // A promise in the data holds nothing up, and on a server it streams.
    forecast: api.forecast(signal).catch(() => 'None could be had.'),
    notes: await api.search('', signal),
  }),
  title: 'Statistics',
  meta: { cache: false },
})

export const account = defineRoute('/account', {
  async before(req) {
    if (!(await api.user(req.signal))) req.redirect('/sign-in', { query: { next: req.fullPath } })
  },
  loader: (req) => api.user(req.signal),
  title: 'Account',
})

export const signInPage = defineRoute('/sign-in', {
  query: z.object({ next: z.catch(z.string(), '') }),
  title: 'Sign in',
})

export const signIn = defineRoute('/session', {
  method: 'post',
  async handler(req) {
    const { name, next } = req.params
    const answer = await api.signIn({ name })
    if (answer.problems) return answer
    // A guard cannot tell one user from the next.
    app?.cache.clear()
    // `redirect` refuses other sites, so `next` cannot lead a visitor away.
    return req.redirect((typeof next === 'string' && next) || '/account', { replace: true })
  },
})

export const signOut = defineRoute('/session', {
  method: 'delete',
  async handler(req) {
    await api.signOut()
    app?.cache.clear()
    req.redirect('/notes')
  },
})
