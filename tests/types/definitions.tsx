import {
  type App,
  defineRoute,
  Form,
  Link,
  type LinkProps,
  Redirect,
  type RequestOf,
  Route,
  type RouteDefinition,
  type RouteObject,
  type RouteRequest,
  useLoad,
  useLoaderData,
  useMatch,
  useNavigate,
  useParams,
  useQuery,
  useRouteData,
} from '@miles-router/react'
import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type Search = { page: number; state: 'open' | 'closed' }
declare function requireUser(request: RouteRequest): Promise<{ name: string }>
declare function listIssues(
  project: string,
  query: Search,
  user: { name: string },
): Promise<number[]>

const home = defineRoute('/')
const project = defineRoute('/projects/:project', {
  locals: async (req) => ({ user: await requireUser(req) }),
  loader: (req) => ({ name: req.params.project, owner: req.locals.user.name }),
  title: (req) => req.data.name,
})
const issues = defineRoute('/projects/:project/issues', {
  parent: project,
  query: z.object({
    page: z.coerce.number().default(1),
    state: z.enum(['open', 'closed']).default('open'),
  }),
  before: (req) => requireUser(req),
  loader: (req) => listIssues(req.params.project, req.query, req.locals.user),
  pendingElement: <p />,
})
const issue = defineRoute('/projects/:project/issues/:id', {
  parent: issues,
  params: v.object({ id: v.pipe(v.string(), v.transform(Number)) }),
  query: type({ tab: "'talk' | 'log' = 'talk'" }),
  locals: (req) => (req.locals.user.name ? { role: 'admin' } : req.redirect(home)),
  loader: { id: async (req) => req.params.id, role: (req) => req.locals.role },
})
const close = defineRoute('/projects/:project/issues/:id', {
  parent: issue,
  method: 'post',
  handler: (req) => [req.params.id.toFixed(), req.params.reason],
})
export const post = (req: RequestOf<typeof issue>) => [req.params.id.toFixed(), req.params.reason]

// Definitions that lead to each other.
const signIn = defineRoute('/sign-in', {
  loader(req) {
    if (req.locals.user) req.redirect(account)
    return { providers: ['a'] }
  },
})
const account = defineRoute('/account', {
  loader(req) {
    if (!req.locals.user) throw req.redirect(signIn)
    return 7
  },
})
const ping = defineRoute('/ping', { loader: (req) => (req.hash ? req.redirect(pong) : 1) })
const pong = defineRoute('/pong', { loader: (req) => (req.hash ? req.redirect(ping) : 'a') })

const team = defineRoute('/team', {
  before: (req) => req.hash || req.redirect(members),
  loader: async (req) => (req.hash ? req.redirect(members) : req.isLoad),
})
const members = defineRoute('/team/members', { parent: team })

export function useRight() {
  expectTypeOf(useLoaderData(issues)).toEqualTypeOf<number[]>()
  expectTypeOf(useLoaderData(issue)).toEqualTypeOf<{ id: number; role: string }>()
  expectTypeOf(useLoaderData(home)).toEqualTypeOf<undefined>()
  expectTypeOf(useLoaderData(signIn)).toEqualTypeOf<{ providers: string[] }>()
  expectTypeOf(useLoaderData(account)).toEqualTypeOf<number>()
  expectTypeOf(useLoaderData(ping)).toEqualTypeOf<number>()
  expectTypeOf(useLoaderData(team)).toEqualTypeOf<boolean>()
  expectTypeOf(useRouteData(issues)).toEqualTypeOf<number[] | undefined>()
  expectTypeOf(useParams(issue)).toEqualTypeOf<{ project: string; id: number }>()
  expectTypeOf(useMatch(project)).toEqualTypeOf<{ project: string } | undefined>()
  expectTypeOf(useQuery(issues)[0]).toEqualTypeOf<Search>()
  expectTypeOf(useQuery(issue)[0]).toEqualTypeOf<{
    page: number
    state: 'open' | 'closed'
    tab: 'talk' | 'log'
  }>()
  const params = { project: 'miles' }
  expectTypeOf(useLoad(issues, { params }).data).toEqualTypeOf<number[] | undefined>()
  void useNavigate()(home)
  void useNavigate()(issues, { params, query: { page: 2 }, replace: true })
  const routes: RouteObject[] = [{ of: project, children: [{ of: issues, element: <p /> }] }]
  return (
    <Route of={project} element={<p />} title={(req) => req.data.owner}>
      <Route of={issues} before={(req) => req.query.page > 0 && !!req.locals.user.name} />
      <Link to={home}>{routes.length}</Link>
      <Link to={issues} params={params} query={(now) => ({ ...now, page: now.page + 1 })} />
      <Link to={issue} params={{ project: 'a', id: 7 }} query={{ tab: 'log', page: null }} />
      <Form method="post" action={close} params={{ project: 'a', id: 7 }} />
      <Redirect to={issues} params={params} />
      <Button to={issues} params={params} look="big" />
    </Route>
  )
}

function Button<const To extends string | RouteDefinition>(
  props: LinkProps<To> & { look: string },
) {
  const { look, ...rest } = props
  return <Link {...rest} className={look} />
}

export const passOn =
  (app: App): App['navigate'] =>
  (to, options) =>
    app.navigate(to, options)

export const passAllOn =
  (app: App): App['navigate'] =>
  (...args) =>
    app.navigate(...args)

export function submitAndLink(app: App) {
  void app.submit('post', close, {}, { params: { project: 'a', id: 7 } })
  app.href(issues, { project: 'a' }, { page: 2 })
  // @ts-expect-error -- The params are missing.
  void app.submit('post', close)
  // @ts-expect-error -- The schema has no such key.
  app.href(issues, { project: 'a' }, { pgae: 2 })
}

export function openAndPrefetch(app: App, urls: string[]) {
  void app.trans(issues, undefined, { params: { project: 'a' }, address: true })
  void app.prefetch(issues, { params: { project: 'a' }, query: { page: 2 } })
  void urls.map(app.prefetch)
  // @ts-expect-error -- The params are missing.
  void app.trans(issues)
  // @ts-expect-error -- The path has no such param.
  void app.prefetch(issues, { params: { projekt: 'a' } })
  // @ts-expect-error -- The schema has no such key.
  void app.prefetch(issues, { params: { project: 'a' }, query: { pgae: 2 } })
}

export const passPathsOn = (app: App): Pick<App, 'trans' | 'prefetch'> => ({
  trans: (path, data, options) => app.trans(path, data, options),
  prefetch: (urls) => app.prefetch(urls),
})

export function useWrong() {
  const params = { project: 'miles' }
  // @ts-expect-error -- There is no such option.
  defineRoute('/a', { befor: () => false })
  // @ts-expect-error -- It does not begin with the parent's path.
  defineRoute('/teams/:project/issues', { parent: project })
  // @ts-expect-error -- Nor does this, which only starts with the same letters.
  defineRoute('/projects/:projects', { parent: project })
  // @ts-expect-error -- The path has no such param.
  defineRoute('/a/:id', { params: z.object({ slug: z.string() }) })
  // @ts-expect-error -- The path has no such param.
  defineRoute('/a/:id', { loader: (req) => req.params.slug })
  // @ts-expect-error -- The schema has no such key.
  defineRoute('/projects/:project/issues/new', { parent: issues, loader: (req) => req.query.pgae })
  // @ts-expect-error -- `before` runs ahead of `locals`.
  defineRoute('/a', { locals: () => ({ n: 1 }), before: (req) => req.locals.n > 0 })
  // @ts-expect-error -- A loader is a function.
  defineRoute('/a', { loader: 7 })
  // @ts-expect-error -- The data is a list.
  useLoaderData(issues).trim()
  // @ts-expect-error -- The page is a number.
  void useQuery(issues)[1]({ page: '2' })
  // @ts-expect-error -- The params are missing.
  void useNavigate()(issues)
  // @ts-expect-error -- The params are missing.
  useLoad(issues)
  // @ts-expect-error -- The schema has no such key.
  void useNavigate()(issues, { params, query: { pgae: 2 } })
  return (
    <>
      {/* @ts-expect-error -- The params are missing. */}
      <Link to={issues} />
      {/* @ts-expect-error -- The param has another name. */}
      <Link to={issues} params={{ projekt: 'a' }} />
      {/* @ts-expect-error -- The schema makes it a number. */}
      <Link to={issue} params={{ project: 'a', id: 'seven' }} />
      {/* @ts-expect-error -- The schema has no such key. */}
      <Link to={issues} params={params} query={{ pgae: 2 }} />
      {/* @ts-expect-error -- There is no such state. */}
      <Link to={issues} params={params} query={(now) => ({ ...now, state: 'shut' })} />
      {/* @ts-expect-error -- The params are missing. */}
      <Form method="post" action={close} />
      {/* @ts-expect-error -- The params are missing. */}
      <Button to={issues} look="big" />
      {/* @ts-expect-error -- The definition has the path. */}
      <Route of={issues} path="other" />
      {/* @ts-expect-error -- The definition has a loader. */}
      <Route of={issues} loader={() => 1} />
    </>
  )
}
