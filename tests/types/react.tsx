import {
  Form,
  type FormProps,
  Link,
  type LinkProps,
  Redirect,
  type RedirectProps,
  Route,
  type RouteRequest,
  useLoaderData,
  useParams,
  useQuery,
  useRequest,
  useSubmission,
} from '@miles-router/react'
import { type ComponentProps, createRef } from 'react'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

declare const text: string
const loader = async (request: RouteRequest) => (text ? { title: text } : request.redirect('/'))

export const right = (
  <>
    <Link
      to="/about"
      className="big"
      ref={createRef<HTMLAnchorElement>()}
      onClick={(event) => event.currentTarget.href}
    />
    <Link to="/notes/:id" params={{ id: 7 }} />
    <Link to="/notes/:id?tab=a:b#c:d" params={{ id: 7 }} />
    <Link to="/team/:slug?" />
    <Link to={`/notes/${text}`} />
    <Link to={text} params={{ any: 'thing' }} />
    <Link to="mailto:someone@example.com" />
    <Link to="https://example.com:8080/a:b" />
    <Form method="delete" action="/notes/:id" params={{ id: 7 }} />
    <Form />
    <Route path="notes/:id" loader={({ params }) => params.id.length} />
    <Route index before={(request: RouteRequest<{ team: string }>) => request.params.team} />
    <Route index loader={loader} lazy={async () => ({ default: () => null, loader })} />
  </>
)

export const wrong = (
  <>
    {/* @ts-expect-error -- The params are missing. */}
    <Link to="/notes/:id" />
    {/* @ts-expect-error -- The param has another name. */}
    <Link to="/notes/:id" params={{ slug: 7 }} />
    {/* @ts-expect-error -- The pattern has no params. */}
    <Link to="/about" params={{ id: 7 }} />
    {/* @ts-expect-error -- A list takes an array. */}
    <Link to="/team/:rest+" params={{ rest: 'a' }} />
    {/* @ts-expect-error -- A link has `to`. */}
    <Link href="/about" />
    {/* @ts-expect-error -- The params are missing. */}
    <Redirect to="/notes/:id" />
    {/* @ts-expect-error -- The params are missing. */}
    <Form action="/notes/:id" />
    {/* @ts-expect-error -- The param has another name. */}
    <Route path=":id" loader={(request: RouteRequest<{ slug: string }>) => request} />
    {/* @ts-expect-error -- The module has no default export. */}
    <Route lazy={async () => ({ Page: () => null })} />
  </>
)

interface ButtonLinkProps extends LinkProps {
  look: 'plain' | 'loud'
}
interface SearchProps extends FormProps {
  label: string
}
interface AwayProps extends RedirectProps {
  reason: string
}
export const ButtonLink = ({ look, ...rest }: ButtonLinkProps) => <Link {...rest} id={look} />
export const Search = ({ label, ...rest }: SearchProps) => <Form {...rest} aria-label={label} />
export const Away = ({ reason, ...rest }: AwayProps) => <Redirect {...rest} state={reason} />
export const Anchor = (props: ComponentProps<'a'>) => <Link {...props} to={props.href ?? '/'} />
export const Post = (props: Omit<ComponentProps<'form'>, 'action'>) => <Form {...props} />

interface NoteParams {
  id: string
}

export function useEverything(): void {
  expectTypeOf(useParams<{ id: string }>()).toEqualTypeOf<{ id: string }>()
  expectTypeOf(useParams<NoteParams>()).toEqualTypeOf<NoteParams>()
  expectTypeOf(useParams<'/notes/:id'>()).toEqualTypeOf<{ id: string }>()
  expectTypeOf(useParams().any).toEqualTypeOf<string | string[] | undefined>()
  expectTypeOf(useQuery()[0].q).extract<File>().toBeNever()
  expectTypeOf(useRequest().query.q).extract<File>().toBeNever()
  expectTypeOf(useParams('/notes/:id')).toEqualTypeOf<{ id: string }>()
  expectTypeOf(useLoaderData<typeof loader>()).toEqualTypeOf<{ title: string }>()
  expectTypeOf(useLoaderData(loader)).toEqualTypeOf<{ title: string }>()
  expectTypeOf(useLoaderData<{ a: () => Promise<1> }>()).toEqualTypeOf<{ a: 1 }>()
  expectTypeOf(useLoaderData<string[]>()).toEqualTypeOf<string[]>()
  expectTypeOf(useLoaderData()).toBeUnknown()
  expectTypeOf(useRequest((request) => request.path)).toBeString()
  expectTypeOf(useSubmission<number>().result).toEqualTypeOf<number | undefined>()

  const [values, set] = useQuery(z.object({ page: z.coerce.number().default(1) }))
  expectTypeOf(values).toEqualTypeOf<{ page: number }>()
  void set(({ page }) => ({ page: page + 1 }))
  // @ts-expect-error -- The schema has no such key.
  void set({ pag: 2 })
  expectTypeOf(useQuery(v.object({ q: v.string() }))[0]).toEqualTypeOf<{ q: string }>()
}
