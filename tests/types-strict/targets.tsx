import {
  defineRoute,
  type App,
  Form,
  Link,
  type LinkProps,
  Route,
  type RouteRequest,
  useNavigate,
  useParams,
} from '@miles-router/react'
import { expectTypeOf } from 'vitest'

declare module '@miles-router/react' {
  interface Register {
    strict: true
    paths: '/' | '/notes' | '/notes/:id' | '/:lang?/help' | '/admin/*' | `/shop/:shop/${string}`
    actions: '/notes/:id/star'
  }
}

declare const text: string
declare const isAway: boolean

export function useRight(app: App, request: RouteRequest) {
  const navigate = useNavigate()
  void navigate('/notes')
  void navigate('/notes/7?tab=1', { replace: true })
  void navigate(`/notes/${text}`)
  void navigate(isAway ? '/' : '/notes')
  void navigate('/notes/:id', { params: { id: 7 } })
  void navigate('/help')
  void navigate('/fi/help')
  void navigate('/admin/users/:id', { params: { id: 7 } })
  void navigate('/shop/a')
  void navigate('/shop/a/b/c')
  void navigate('edit')
  void navigate(text, { params: { any: 1 } })
  void navigate({ name: 'note' }, { params: { id: 7 } })
  void app.navigate('/report.pdf', { document: true })
  void app.navigate('/at/12:30', { document: isAway })
  request.redirect('/oauth/start', { document: true })
  request.redirect('/notes')
  void app.submit('post', '/notes/7/star', { on: 1 })
  void app.submit('post', '/notes/:id/star', {}, { params: { id: 7 } })
  void app.submit(text, text)
  void app.submit('post', { name: 'star' })
  void app.trans('/notes/7', { a: 1 })
  void app.prefetch('/notes')
  void app.prefetch(['/notes', '/notes/7'])
  void app.prefetch([text])
  void app.prefetch(defineRoute('/notes/:id', {}), { params: { id: 7 } })
  void app.trans(defineRoute('/notes/:id', {}), undefined, { params: { id: 7 } })
  app.href('/notes/:id', { id: 7 }, { tab: 1 })
  app.href('note', { id: 7 })
  expectTypeOf(useParams('/notes/:id')).toEqualTypeOf<{ id: string }>()
  expectTypeOf(useParams(':id')).toEqualTypeOf<{ id: string }>()
  expectTypeOf(useParams<{ id: string }>()).toEqualTypeOf<{ id: string }>()
  expectTypeOf(useParams().any).toEqualTypeOf<string | string[] | undefined>()
  return [
    <Form key="1" />,
    <Form key="2" action="/notes" />,
    <Form key="3" action="/notes/:id/star" params={{ id: 7 }} />,
  ]
}

export function useWrong(app: App) {
  // @ts-expect-error -- No path is spelt so.
  void useNavigate()('/ntoes')
  // @ts-expect-error -- One of the two is wrong.
  void app.navigate(isAway ? '/' : '/ntoes')
  // @ts-expect-error -- It is still within the app.
  void app.navigate('/ntoes', { document: false })
  // @ts-expect-error -- Every object has this key, and no route.
  void app.navigate('/constructor')
  // @ts-expect-error -- The params are missing.
  void app.navigate('/notes/:id')
  // @ts-expect-error -- The param has another name.
  void app.navigate('/notes/:id', { params: { slug: 7 } })
  // @ts-expect-error -- There is no such option.
  void app.navigate('/notes', { replaces: true })
  // @ts-expect-error -- No path is spelt so.
  void app.submit('post', '/notes/7/stra')
  // @ts-expect-error -- The params are missing.
  void app.submit('post', '/notes/:id/star')
  // @ts-expect-error -- No path is spelt so.
  void app.trans('/ntoes')
  // @ts-expect-error -- One of the two is wrong.
  void app.prefetch(['/notes', '/ntoes'])
  // @ts-expect-error -- The params are missing.
  void app.prefetch(defineRoute('/notes/:id', {}))
  // @ts-expect-error -- No path is spelt so.
  app.href('/ntoes')
  // @ts-expect-error -- The param has another name.
  app.href('/notes/:id', { slug: 7 })
  // @ts-expect-error -- No path has this param.
  useParams('/notes/:slug')
  return (
    <>
      {/* @ts-expect-error -- No path is spelt so. */}
      <Route before={(request) => request.redirect('/sing-in')} />
      {/* @ts-expect-error -- No path is spelt so. */}
      <Form action="/notes/7/stra" />
      {/* @ts-expect-error -- Only a form can go there. */}
      <Link to="/notes/7/star" />
    </>
  )
}

interface Props extends LinkProps {
  look: string
}
export const Wrapped = ({ look, ...rest }: Props) => <Link {...rest} className={look} />
