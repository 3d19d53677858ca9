import { Form, Route, Routes, useLoaderData, useSubmission } from '@miles-router/react'
import { fireEvent, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { deferred, fails, mount, step, takeErrors, takeWarnings } from './support.js'

const press = (label: string) => step(() => fireEvent.click(screen.getByText(label)))

function Status() {
  const { pending, formData, result, error } = useSubmission<string>()
  const sent = formData?.get('title') as string
  return `{${[pending && 'pending', sent, result, (error as Error)?.message].filter(Boolean).join(' ')}}`
}

const Editor = ({ method = 'post', action = '/notes', label = 'save' }) => (
  <Form method={method} action={action}>
    <input name="title" defaultValue="Hello" aria-label="title" />
    <button>{label}</button>
    <Status />
  </Form>
)

test('is a real form, which sends a method that HTML lacks as POST with _method', async () => {
  const handler = vi.fn()
  const { container } = mount(
    '/',
    <>
      <Form method="delete" action="/notes/:id" params={{ id: 7 }}>
        <button name="why" value="old">
          delete
        </button>
      </Form>
      <Route path="/notes/:id" method="delete" handler={handler} />
    </>,
  )
  const form = container.querySelector('form')!
  expect([form.method, form.getAttribute('action'), [...new FormData(form)]]).toEqual([
    'post',
    '/notes/7',
    [['_method', 'delete']],
  ])
  await press('delete')
  expect(handler.mock.calls[0][0]).toMatchObject({
    method: 'delete',
    params: { id: '7', why: 'old' },
  })
})

test('a GET form navigates, and with no action to the current URL', async () => {
  const { history } = mount(
    '/notes?old=1',
    <Route
      path="/notes"
      element={
        <Form replace>
          <input name="q" defaultValue="a b" />
          <button>find</button>
        </Form>
      }
    />,
  )
  await press('find')
  expect([history.url(), history.length!()]).toEqual(['/notes?q=a+b', 1])
})

test('with no route for it, the browser submits it', () => {
  const { container } = mount('/', <Editor />)
  expect(fireEvent.submit(container.querySelector('form')!)).toBe(true)
  expect(takeWarnings()).toEqual([expect.stringContaining('No route takes POST /notes')])
})

test('onSubmit can prevent it', async () => {
  const handler = vi.fn()
  mount(
    '/',
    <>
      <Form method="post" onSubmit={(event) => event.preventDefault()}>
        <button>save</button>
      </Form>
      <Route path="/" method="post" handler={handler} />
    </>,
  )
  await press('save')
  expect(handler).not.toHaveBeenCalled()
})

test('is pending until the page has loaded again, and runs once if submitted twice', async () => {
  const [saved, reloaded] = [deferred(), deferred()]
  const handler = vi.fn(() => saved.promise)
  const loader = vi.fn().mockReturnValueOnce('old ').mockReturnValue(reloaded.promise)
  const Page = () => (
    <>
      {useLoaderData<string>()}
      <Editor />
    </>
  )
  const { text } = mount(
    '/notes',
    <Routes>
      <Route path="notes" loader={loader} element={<Page />} />
      <Route path="notes" method="post" handler={handler} />
    </Routes>,
  )
  await press('save')
  await press('save')
  await step(() => saved.resolve('saved'))
  expect(text()).toBe('old save{pending Hello}')
  await step(() => reloaded.resolve('new '))
  expect(text()).toBe('new save{saved}')
  expect(handler).toHaveBeenCalledOnce()
})

test('is pending until the destination of its redirect has loaded', async () => {
  const data = deferred()
  const { text } = mount(
    '/',
    <>
      <Editor />
      <Route path="/notes" method="post" handler={(request) => request.redirect('/notes/1')} />
      <Route path="/notes/1" loader={() => data.promise} element="note" />
    </>,
  )
  await press('save')
  expect(text()).toBe('save{pending Hello}')
  await step(data.resolve)
  expect(text()).toBe('save{}note')
})

test('a failure goes to useSubmission, and leaves the page and what was typed', async () => {
  const { text } = mount(
    '/',
    <Routes>
      <Route errorElement="oops">
        <Route index element={<Editor />} />
        <Route path="notes" method="post" handler={fails('too long')} />
      </Route>
    </Routes>,
  )
  const input = screen.getByLabelText<HTMLInputElement>('title')
  fireEvent.change(input, { target: { value: 'Typed' } })
  await press('save')
  expect([text(), input.value, input.isConnected]).toEqual(['save{Typed too long}', 'Typed', true])
})

test('a failure that no hook shows is reported', async () => {
  mount(
    '/',
    <>
      <Editor />
      <Form method="post">
        <button>other</button>
      </Form>
      <Route path="/" method="post" handler={fails('unseen')} />
    </>,
  )
  await press('other')
  expect(takeErrors()).toEqual([expect.stringContaining('unseen')])
})

test('twenty forms are in flight at once, and outside them the hook has the latest', async () => {
  const answers = Array.from({ length: 20 }, () => deferred())
  const { container } = mount(
    '/',
    <>
      {answers.map((_, id) => (
        <Editor key={id} action={`/notes/${id}`} label={`#${id}`} />
      ))}
      <output>
        <Status />
      </output>
      <Route
        path="/notes/:id"
        method="post"
        handler={({ params }) => answers[+params.id].promise}
      />
    </>,
  )
  const pendingCount = () =>
    [...container.querySelectorAll('form')].filter((form) => form.textContent.includes('pending'))
      .length
  for (const id of answers.keys()) await press(`#${id}`)
  expect(pendingCount()).toBe(20)
  await step(() => answers[19].resolve('last'))
  await step(() => answers[3].resolve('third'))
  expect(pendingCount()).toBe(18)
  expect(container.querySelectorAll('form')[3].textContent).toBe('#3{third}')
  expect(screen.getByRole('status').textContent).toBe('{last}')
})
