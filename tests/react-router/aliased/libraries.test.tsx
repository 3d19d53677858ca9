// Libraries that import React Router themselves, unchanged, through the alias.
import { createMemoryRouter as ours } from '@miles-router/react/react-router'
import { configure, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { parseAsInteger, useQueryState } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react-router/v7'
import {
  CoreAdmin,
  EditBase,
  Form,
  ListBase,
  Resource,
  useInput,
  useListContext,
  useRecordContext,
} from 'ra-core'
import {
  createBrowserRouter,
  createMemoryRouter,
  Link,
  RouterProvider,
  useLoaderData,
} from 'react-router'
import { beforeEach, expect, test, vi } from 'vitest'

// These libraries render slowly, and a busy machine can take more than the default second.
configure({ asyncUtilTimeout: 10_000 })
beforeEach(() => history.pushState(null, '', '/'))

test('the alias holds', () => expect(createMemoryRouter).toBe(ours))

test('an admin on ra-core lists, pages, warns of unsaved changes, and saves', async () => {
  const posts = Array.from({ length: 3 }, (_, at) => ({ id: at + 1, title: `Post ${at + 1}` }))
  const dataProvider = {
    getList: async (_, { pagination: { page } }) => ({
      data: posts.slice(page * 2 - 2, page * 2),
      total: 3,
    }),
    getOne: async (_, { id }) => ({ data: posts[id - 1] }),
    update: async (_, { id, data }) => ({ data: (posts[id - 1] = data) }),
  }
  function Rows() {
    const { data = [], setPage } = useListContext()
    return (
      <>
        {data.map(({ id, title }) => (
          <Link key={id} to={`/posts/${id}`}>
            {title}
          </Link>
        ))}
        <button onClick={() => setPage(2)}>Next</button>
      </>
    )
  }
  const Title = () => <input aria-label="Title" {...useInput({ source: 'title' }).field} />
  const Editor = () =>
    useRecordContext() && (
      <Form warnWhenUnsavedChanges>
        <Title />
        <button>Save</button>
        <Link to="/posts">Cancel</Link>
      </Form>
    )
  render(
    <CoreAdmin dataProvider={dataProvider as never} disableTelemetry>
      <Resource
        name="posts"
        list={
          <ListBase perPage={2}>
            <Rows />
          </ListBase>
        }
        edit={
          <EditBase mutationMode="pessimistic">
            <Editor />
          </EditBase>
        }
      />
    </CoreAdmin>,
  )
  await screen.findByText('Post 1')
  await expect.poll(() => location.hash).toBe('#/posts')
  await userEvent.click(screen.getByText('Next'))
  await userEvent.click(await screen.findByText('Post 3'))
  await userEvent.type(await screen.findByLabelText('Title'), ', edited')

  const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false)
  await userEvent.click(screen.getByText('Cancel'))
  await expect.poll(() => confirm.mock.calls.length).toBe(1)
  expect(location.hash).toBe('#/posts/3')
  await userEvent.click(screen.getByText('Save'))
  await screen.findByText('Post 3, edited')
  expect([location.hash.split('?')[0], confirm.mock.calls.length]).toEqual(['#/posts', 1])
})

test("nuqs's adapter writes the query with and without loading, and follows Back", async () => {
  function Counter({ name, shallow }) {
    const [count, setCount] = useQueryState(
      name,
      parseAsInteger.withDefault(0).withOptions({ shallow, history: 'push' }),
    )
    return (
      <button onClick={() => setCount(count + 1)}>
        {name} {count}
      </button>
    )
  }
  const Page = () => (
    <NuqsAdapter>
      <Counter name="near" shallow />
      <Counter name="far" shallow={false} />
      <p>loaded {useLoaderData()}</p>
      <Link to="/?near=7">seven</Link>
    </NuqsAdapter>
  )
  const loader = ({ request }) => new URL(request.url).search || 'nothing'
  const router = createBrowserRouter([
    { path: '/', loader, Component: Page, HydrateFallback: () => null },
  ])
  render(<RouterProvider router={router} />)

  await userEvent.click(await screen.findByText('near 0'))
  await expect.poll(() => location.search).toBe('?near=1')
  screen.getByText('loaded nothing')
  await userEvent.click(screen.getByText('far 0'))
  await screen.findByText('loaded ?near=1&far=1')
  history.back()
  await screen.findByText('far 0')
  await userEvent.click(screen.getByText('seven'))
  await screen.findByText('near 7')
  router.dispose()
})
