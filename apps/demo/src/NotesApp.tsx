import { title } from '@miles-router/engine/plugins'
import { Redirect, Route, RouterProvider, Routes } from '@miles-router/react'
import { app } from '#visitor'
import { Layout } from './components/Layout.js'
import { Skeleton } from './components/Skeleton.js'
import { Account, SignIn } from './pages/Account.js'
import { ConfirmDelete, DeletePage } from './pages/ConfirmDelete.js'
import { EditNote, NewNote } from './pages/Editor.js'
import { Failure, NoSuchNote, NotFound } from './pages/Failures.js'
import { NoteList } from './pages/NoteList.js'
import { NotePage } from './pages/NotePage.js'
import { Preview } from './pages/Preview.js'
import * as routes from './routes.js'

const skeleton = { pendingElement: <Skeleton />, pendingAfter: 600 }

/** Places the routes of routes.ts. On the server there is no `app`: each request gets its own. */
export function NotesApp() {
  return (
    <RouterProvider app={app} plugins={[title()]}>
      <Routes
        fallback={
          <main aria-busy className="soft">
            Loading…
          </main>
        }
      >
        <Route path="/" title="Trail notes" element={<Layout />}>
          <Route index element={<Redirect to="/notes" />} />

          <Route
            path="notes"
            meta={{ crumb: 'All notes', cache: false }}
            errorElement={<Failure />}
            notFoundElement={<NoSuchNote />}
          >
            <Route of={routes.noteList} element={<NoteList />} />
            <Route of={routes.newNote} element={<NewNote />} />
            <Route of={routes.notePage} element={<NotePage />} {...skeleton} />
            <Route of={routes.editNote} element={<EditNote />} {...skeleton} />
            <Route of={routes.preview} element={<Preview />} />
            <Route of={routes.confirmDelete} element={<ConfirmDelete />} />
            <Route of={routes.deletePage} element={<DeletePage />} />
            <Route of={routes.createNote} />
            <Route of={routes.updateNote} />
            <Route of={routes.starNote} />
            <Route of={routes.deleteNote} />
          </Route>

          <Route
            of={routes.stats}
            lazy={() => import('./pages/Stats.js')}
            errorElement={<Failure />}
          />

          <Route of={routes.account} element={<Account />} errorElement={<Failure />} />
          <Route of={routes.signInPage} element={<SignIn />} />
          <Route of={routes.signIn} />
          <Route of={routes.signOut} />

          <Route path="*" title="Page not found" element={<NotFound />} />
        </Route>
      </Routes>
    </RouterProvider>
  )
}
