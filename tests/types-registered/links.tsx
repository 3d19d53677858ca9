import { type App, Form, Link, Redirect, useParams } from '@miles-router/react'

declare module '@miles-router/react' {
  interface Register {
    paths: '/' | '/notes' | '/notes/:id' | '/notes/:id/edit' | '/team/:slug?' | '/files/*path'
  }
}

declare const id: string

export const right = (
  <>
    <Link to="/" />
    <Link to="/notes?q=1#top" />
    <Link to="/notes/:id" params={{ id }} />
    <Link to="/notes/7/edit" />
    <Link to={`/notes/${id}/edit`} />
    <Link to="/team" />
    <Link to="/team/:slug?" />
    <Link to="/files/a/b" />
    <Link to="?page=2" />
    <Link to="https://example.com/" />
    <Link to={id} />
  </>
)

export const wrong = (
  <>
    {/* @ts-expect-error -- No path is spelt so. */}
    <Link to="/ntoes" />
    {/* @ts-expect-error -- No path is spelt so. */}
    <Link to="/notes/7/edti" />
    {/* @ts-expect-error -- No path has this param. */}
    <Link to="/notes/:slug" params={{ slug: id }} />
    {/* @ts-expect-error -- No path is this long. */}
    <Link to="/team/a/b" />
    {/* @ts-expect-error -- No path is spelt so. */}
    <Redirect to="/note" />
  </>
)

// Without `strict`, only links are checked.
export function useUnchecked(app: App) {
  void app.navigate('/ntoes/:id')
  return <Form action="/ntoes" id={useParams('/ntoes/:id').id} />
}
