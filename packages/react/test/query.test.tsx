import { type QuerySchema, Route, useQuery } from '@miles-router/react'
import { screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useEffect } from 'react'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { deferred, mount, step, takeErrors } from './support.js'

type Values = { q?: string; page: number }
let latest: ReturnType<typeof useQuery<Values>>
function Search({ schema }: { schema?: QuerySchema<Values> }) {
  const query = useQuery(schema!)
  const [values, set] = query
  useEffect(() => void (latest = query))
  return <input value={values.q ?? ''} onChange={(event) => set({ q: event.target.value })} />
}

describe.each([
  ['zod', z.object({ q: z.string().min(3).optional(), page: z.coerce.number().default(1) })],
  [
    'valibot',
    v.object({
      q: v.optional(v.pipe(v.string(), v.minLength(3))),
      page: v.optional(v.pipe(v.string(), v.transform(Number), v.number()), '1'),
    }),
  ],
])('with %s', (_, schema) => {
  const at = (url: string) => mount(url, <Route index element={<Search schema={schema} />} />)

  test('gives parsed values', () => {
    at('/?q=abc&page=2')
    expect([latest[0], latest[2]]).toEqual([{ q: 'abc', page: 2 }, undefined])
  })

  test('an invalid key gives an issue and its default, and spoils no other', () => {
    at('/?q=abc&page=x')
    expect(latest[0]).toEqual({ q: 'abc', page: 1 })
    expect(latest[2]).toEqual([expect.objectContaining({ message: expect.any(String) })])
  })

  test('an input loses no keystroke while its value is still invalid', async () => {
    const { history } = at('/?page=x')
    await userEvent.type(screen.getByRole('textbox'), 'ab')
    expect([latest[0], latest[2]!.length]).toEqual([{ q: 'ab', page: 1 }, 2])
    await userEvent.type(screen.getByRole('textbox'), ' &')
    expect(history.url()).toBe('/?page=x&q=ab+%26')
  })
})

test('set is stable, merges, removes and replaces the entry, and two calls both hold', async () => {
  const { history } = mount(
    '/a?old=1&kept=1#top',
    <Route path="/a" loader={async () => {}} element={<Search />} />,
  )
  await step()
  const [, set] = latest
  await step(() => {
    set({ q: 'x', old: undefined } as object)
    set({ page: 2 })
    set(({ page }) => ({ page: +page + 1 }))
  })
  expect([history.url(), history.length!(), latest[1]]).toEqual([
    '/a?kept=1&q=x&page=3#top',
    1,
    set,
  ])
  await step(() => set({ q: null }, { replace: false }))
  expect([history.url(), history.length!()]).toEqual(['/a?kept=1&page=3#top', 2])
})

test('shows a set before loaders finish, and reverts if it is halted', async () => {
  const answer = deferred()
  const { history } = mount(
    '/?q=old',
    <Route
      index
      before={({ query }) => query.q === 'old' || answer.promise}
      element={<Search />}
    />,
  )
  await step(() => latest[1]({ q: 'new' }))
  expect([latest[0].q, history.url()]).toEqual(['new', '/?q=old'])
  await step(() => answer.resolve(false))
  expect([latest[0].q, history.url()]).toEqual(['old', '/?q=old'])
})

test('follows a navigation that set did not make', async () => {
  const { go } = mount('/', <Search />)
  await step(() => latest[1]({ q: 'typed' }))
  await go('/?q=linked')
  expect(latest[0].q).toBe('linked')
})

test('refuses an async schema by name', () => {
  const schema = z.object({ page: z.number().default(1) }).refine(async () => true)
  expect(() => mount('/', <Search schema={schema} />)).toThrow('not async')
  takeErrors()
})

test('in a state route, it has the query of the URL', async () => {
  const Query = () => JSON.stringify(useQuery()[0])
  const { app, text } = mount('/?q=a', <Route method="state" path="dialog" element={<Query />} />)
  await step(() => app.trans('/dialog'))
  expect(text()).toBe('{"q":"a"}')
})
