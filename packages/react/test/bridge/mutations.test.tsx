import { Form, Route, Routes, useSubmission } from '@miles-router/react'
import { describe, expect, test, vi } from 'vitest'
import { takeWarnings } from '../support.js'
import { address, app, assign, click, go, log, logged, mount, Page, shown } from './support.js'

const fields = (
  <>
    <input name="note[title]" defaultValue="a+b & c" />
    <button>send</button>
  </>
)
const Result = () => <h1>{useSubmission().result as string}</h1>

describe.each([
  [
    'a Form',
    <Form key="" method="put" action="/notes/%C3%A4">
      {fields}
    </Form>,
  ],
  [
    'a plain form',
    <form key="" method="post" action="/notes/%C3%A4">
      <input type="hidden" name="_method" value="put" />
      {fields}
    </form>,
  ],
])('%s', (_, form) => {
  const mountWith = (handler) =>
    mount(
      <>
        <Routes>
          <Route path="/done" element={<Page name="done" />} />
          <Route path="/notes/:id" method="put" handler={handler} />
        </Routes>
        {form}
        <Result />
      </>,
    )

  test('runs a JSX route once, between Davis’s filters, with no entry and no replay', async () => {
    const handler = vi.fn(({ params }) => `${params.id}: ${params.note.title}`)
    mountWith(handler)
    app.put('/notes/:id', () => log.push('old handler'))
    app.before('/notes/:id', (request) => void log.push(request.params.note.title))
    app.after('/notes/:id', logged)
    const { length } = history
    await click('send')
    expect([shown(), log, history.length]).toEqual([
      'ä: a+b & c',
      ['a+b & c', 'PUT /notes/%C3%A4'],
      length,
    ])
    expect(JSON.stringify(history.state)).not.toContain('title]')
    await assign('/old/1')
    await go(-1)
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each([
    ['halts', () => false],
    ['redirects', (request) => request.redirect('/done')],
  ])('runs no JSX route when a filter of Davis %s', async (_, filter) => {
    const handler = vi.fn()
    app.before('/notes/ä', filter)
    mountWith(handler)
    await click('send')
    expect(handler).not.toHaveBeenCalled()
  })

  test('follows the redirect of a JSX route, in a new entry', async () => {
    mountWith((request) => request.redirect('/done'))
    const { length } = history
    await click('send')
    expect([address(), shown(), history.length]).toEqual(['/done', 'done,', length + 1])
  })

  test('runs a Davis route once, as Davis does', async () => {
    app.before('/notes/:id', logged)
    app.put('/notes/:id', (request) => log.push(request.params.note.title))
    mount(form)
    const { length } = history
    await click('send')
    expect([log, history.length]).toEqual([['PUT /notes/%C3%A4', 'a+b & c'], length + 1])
  })
})

test('a GET Form runs a Davis route', async () => {
  app.get('/find', (request) => log.push(request.params.note.title))
  mount(<Form action="/find">{fields}</Form>)
  await click('send')
  expect([log, location.pathname]).toEqual([['a+b & c'], '/find'])
})

test('a Form with no route on either side is left to the browser', async () => {
  mount(
    <Form method="post" action="/nowhere">
      {fields}
    </Form>,
  )
  const onSubmit = vi.fn((event) => [event.defaultPrevented, event.preventDefault()][0])
  addEventListener('submit', onSubmit, { once: true })
  await click('send')
  expect(onSubmit).toHaveReturnedWith(false)
  expect([log, app.running]).toEqual([[], true])
  expect(takeWarnings()).toEqual([expect.stringContaining('No route takes POST /nowhere')])
})
