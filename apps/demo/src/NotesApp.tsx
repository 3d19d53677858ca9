import type { App, RouteRequest } from '@miles-router/engine'
import { Redirect, Route, RouterProvider, Routes } from '@miles-router/react'
import type { Api } from './api.js'
import { Layout } from './components/Layout.js'
import type { Note, Rejection } from './note.js'
import { Account, SignIn } from './pages/Account.js'
import { ConfirmDelete, DeletePage } from './pages/ConfirmDelete.js'
import { EditNote, NewNote } from './pages/Editor.js'
import { Failure, NotFound } from './pages/Failures.js'
import { NoteList } from './pages/NoteList.js'
import { NotePage } from './pages/NotePage.js'
import { Preview } from './pages/Preview.js'

const text = (value: unknown): string => (typeof value === 'string' ? value : '')

/** Goes to a note that was saved. What a handler returns reaches its form as `result`. */
function showSaved(req: RouteRequest, saved: Note | Rejection): Rejection | void {
  if ('problems' in saved) return saved
  req.redirect('/notes/:id', { params: { id: saved.id }, replace: true })
}

/** Every route of the notes app. On the server there is no `app`: each request gets its own. */
export function NotesApp({ app, api }: { app?: App; api: Api }) {
  const loadNote = (req: RouteRequest<{ id: string }>) => api.find(req.params.id, req.signal)

  async function requireUser(req: RouteRequest) {
    if (!(await api.user(req.signal))) req.redirect('/sign-in', { query: { next: req.fullPath } })
  }

  async function signIn(req: RouteRequest) {
    const answer = await api.signIn({ name: req.params.name })
    // A guard cannot tell one user from the next.
    app?.cache.clear()
    // `redirect` refuses other sites, so `next` cannot lead a visitor away.
    return answer.problems
      ? answer
      : req.redirect(text(req.params.next) || '/account', { replace: true })
  }

  async function signOut(req: RouteRequest) {
    await api.signOut()
    app?.cache.clear()
    req.redirect('/notes')
  }

  return (
    <RouterProvider app={app}>
      <Routes
        fallback={
          <main aria-busy className="soft">
            Loading…
          </main>
        }
      >
        <Route path="/" element={<Layout />}>
          <Route index element={<Redirect to="/notes" />} />

          <Route
            path="notes"
            meta={{ crumb: 'All notes', cache: false }}
            errorElement={<Failure />}
          >
            <Route
              index
              title="Trail notes"
              // Back shows the list at once, where it was, and it is refreshed behind.
              meta={{ cache: { keep: 600_000 } }}
              loader={(req) => api.search(text(req.query.q), req.signal)}
              element={<NoteList />}
            />
            <Route
              index
              method="post"
              handler={async (req) => showSaved(req, await api.create(req.params.note as object))}
            />
            <Route path="new" title="New note" element={<NewNote />} />
            <Route
              path=":id"
              title={(req) => (req.data as Note).title}
              loader={loadNote}
              element={<NotePage />}
            />
            <Route
              path=":id"
              method="put"
              handler={async (req) =>
                showSaved(req, await api.update(req.params.id, req.params.note as object))
              }
            />
            <Route
              path=":id"
              method="patch"
              handler={(req) =>
                api.update(req.params.id, { starred: req.params.starred === 'true' })
              }
            />
            <Route
              path=":id"
              method="delete"
              handler={(req) => api.remove(req.params.id).then(() => req.redirect('/notes'))}
            />
            <Route path=":id" method="state" loader={loadNote} element={<Preview />} />
            <Route path=":id/edit" title="Edit note" loader={loadNote} element={<EditNote />} />
            <Route path=":id/delete" method="state" element={<ConfirmDelete />} />
            <Route
              path=":id/delete"
              title="Delete note"
              loader={loadNote}
              element={<DeletePage />}
            />
          </Route>

          <Route
            path="stats"
            title="Statistics"
            meta={{ cache: false }}
            lazy={() => import('./pages/Stats.js')}
            loader={async ({ signal }) => ({
              // A promise in the data holds nothing up, and on a server it streams.
              forecast: api.forecast(signal).catch(() => 'None could be had.'),
              notes: await api.search('', signal),
            })}
            errorElement={<Failure />}
          />

          <Route path="account" before={requireUser} errorElement={<Failure />}>
            <Route
              index
              title="Account"
              loader={(req) => api.user(req.signal)}
              element={<Account />}
            />
          </Route>
          <Route path="sign-in" title="Sign in" element={<SignIn />} />
          <Route path="session" method="post" handler={signIn} />
          <Route path="session" method="delete" handler={signOut} />

          <Route path="*" title="Page not found" element={<NotFound />} />
        </Route>
      </Routes>
    </RouterProvider>
  )
}
