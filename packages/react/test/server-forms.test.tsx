// @vitest-environment node
import {
  Form,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useSubmission,
} from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { lazy, Suspense } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { JSDOM } from './jsdom.js'
import { deferred } from './support.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

function Status() {
  const { result, error, formData } = useSubmission()
  formData?.has('password')
  formData?.get('file')
  const parts = [result, (error as Error)?.message, formData?.get('text')]
  return <output>{parts.filter(Boolean).join(' ')}</output>
}

function site(
  handler = vi.fn(),
  { isAllowed = true, rows = ['a', 'b'], isShifted = false, hasInner = false } = {},
) {
  const loader = vi.fn(() => `${handler.mock.calls.length} done`)
  const Page = () => (
    <>
      <h1>{useLoaderData()}</h1>
      {[...(isShifted ? [0, 0, 0] : []), ...rows].map((row) =>
        row ? (
          <Form key={row} method="put" action={`/notes/${row === 'b' ? 2 : 1}`}>
            <Status />
          </Form>
        ) : null,
      )}
      {hasInner && <Route path="inner" method="post" handler={handler} />}
    </>
  )
  const element = (
    <RouterProvider base="/app">
      <Routes>
        <Route index element="home" />
        <Route path="edit" before={() => isAllowed} loader={loader} element={<Page />} />
        <Route path="old" before={(request) => request.redirect('/')} />
        <Route path="notes/:id" method="put" handler={handler} />
        <Route path="locked" before={() => false}>
          <Route method="post" handler={handler} />
        </Route>
      </Routes>
    </RouterProvider>
  )
  const onError = vi.fn()
  async function ask(path, init: RequestInit = {}, options = {}) {
    const request = new Request(`http://app.test/app${path}`, {
      duplex: 'half',
      ...init,
    } as RequestInit)
    const response = await render(request, element, { mutations: true, onError, ...options })
    const html = await response.text()
    const { document } = new JSDOM(html).window
    const all = (selector) => [...document.querySelectorAll(selector)]
    return {
      status: response.status,
      headers: response.headers,
      location: response.headers.get('location'),
      html,
      heading: all('h1')[0]?.textContent,
      outputs: all('output').map(({ textContent }) => textContent),
      hidden: all('form').map((form) =>
        Object.fromEntries(
          [...form.querySelectorAll('input')].map(({ name, value }) => [name, value]),
        ),
      ),
    }
  }
  const post = (path, fields, headers = {}, options = {}) =>
    ask(path, { method: 'POST', body: new URLSearchParams(fields), headers }, options)
  return { ask, post, handler, loader, onError }
}

const PUT = { _method: 'put' }
const FROM_EDIT = { referer: 'http://app.test/app/edit?tab=1' }

describe('a form sent with no script', () => {
  test('runs its handler once, with its fields and files, and goes back to its page', async () => {
    const { ask, handler, loader } = site()
    const body = new FormData()
    const { hidden } = await ask('/edit?tab=1')
    for (const field of Object.entries<string>(hidden[0])) body.append(...field)
    body.append('note[tags][]', 'é')
    body.append('file', new File(['abc'], 'a.txt'))
    const { status, location } = await ask('/notes/1?q=x', { method: 'POST', body })
    expect([status, location, loader.mock.calls.length]).toEqual([303, '/app/edit?tab=1', 1])
    const [[{ method, params }], ...more] = handler.mock.calls
    expect([method, more, await params.file.text()]).toEqual(['put', [], 'abc'])
    expect(params).toEqual({
      ...PUT,
      id: '1',
      q: 'x',
      note: { tags: ['é'] },
      file: expect.any(File),
    })
  })

  test.each([
    [(request) => request.redirect('/edit', { query: { é: 1 } }), '/app/edit?%C3%A9=1'],
    [(request) => request.redirect('https://pay.test/', { document: true }), 'https://pay.test/'],
  ])('follows a redirect with a 303, and with every cookie (%#)', async (redirect, to) => {
    const handler = vi.fn(async (request) => {
      for (const cookie of ['a=1', 'b=2'])
        request.locals.response.headers.append('set-cookie', cookie)
      redirect(request)
    })
    const { status, location, headers } = await site(handler).post(
      '/notes/1',
      PUT,
      {},
      { headers: { 'set-cookie': 'c=3' } },
    )
    expect([status, location, headers.getSetCookie()]).toEqual([303, to, ['c=3', 'a=1', 'b=2']])
  })

  test.each([false, true])(
    'shows its result in that form alone (page changed: %s)',
    async (isShifted) => {
      const rows = isShifted ? ['a', 'b'] : ['a', 'twin', 'b']
      const { hidden } = await site(vi.fn(), { rows }).ask('/edit')
      const { post, loader } = site(
        vi.fn(() => 'Too short:'),
        { rows, isShifted },
      )
      const page = await post('/notes/1', {
        ...hidden[0],
        text: '</script>',
        password: 'hunter2',
        other: 'unread',
      })
      expect(page.outputs).toEqual(['Too short: </script>', ...rows.slice(1).map(() => '')])
      expect([page.status, page.heading, loader.mock.calls.length]).toEqual([200, '1 done', 1])
      expect(page.headers.get('cache-control')).toBe('no-store')
      expect(page.html).not.toMatch(/hunter2|unread/)
    },
  )

  test('shows its error, which stays private in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    const { post, onError } = site(vi.fn(() => Promise.reject(new Error('secret'))))
    const { status, outputs, html } = await post('/notes/2', { ...PUT, text: 'kept' }, FROM_EDIT)
    expect([status, outputs]).toEqual([500, ['', 'Internal server error kept']])
    expect([html.includes('secret'), onError.mock.calls]).toEqual([false, [[new Error('secret')]]])
  })

  test.each([
    [{}, {}],
    [{ _miles: '//evil.test/app/edit' }, { referer: 'http://evil.test/app/edit' }],
    [{ _miles: '/other' }, { referer: 'http://app.test/apple' }],
    [{ _miles: 'javascript:1' }, { referer: 'none' }],
  ])('runs also where %j and %j name no page of the app', async (fields, headers) => {
    const { post, handler } = site()
    expect((await post('/notes/1', { ...PUT, ...fields }, headers)).location).toBe('/app/')
    expect(handler).toHaveBeenCalledOnce()
  })

  test("its page's guards run", async () => {
    const { post, loader } = site(
      vi.fn(() => 'result'),
      { isAllowed: false },
    )
    expect(await post('/notes/1', PUT, FROM_EDIT)).toMatchObject({ status: 403, outputs: [] })
    expect(await post('/notes/1', { ...PUT, _miles: '/app/old' })).toMatchObject({
      status: 303,
      location: '/app/',
    })
    expect(loader).not.toHaveBeenCalled()
  })

  test('finds a route that its page declares, behind that page’s guards', async () => {
    const open = site(
      vi.fn(() => 'result'),
      { hasInner: true },
    )
    expect(await open.post('/inner', {}, FROM_EDIT)).toMatchObject({
      status: 200,
      heading: '1 done',
    })
    expect(open.loader).toHaveBeenCalledTimes(2)
    const shut = site(vi.fn(), { isAllowed: false, hasInner: true })
    expect((await shut.post('/inner', {}, FROM_EDIT)).status).toBe(403)
    expect(shut.handler).not.toHaveBeenCalled()
  })

  test.each([
    ['/locked', 403],
    ['/edit', 405],
    ['/nowhere', 404],
  ])('to %s is a %i, and runs no handler', async (path, status) => {
    const { post, handler } = site()
    expect([(await post(path, {}, FROM_EDIT)).status, handler.mock.calls]).toEqual([status, []])
  })

  test('is never aborted once it has begun', async () => {
    const [started, gate, client] = [deferred<AbortSignal>(), deferred(), new AbortController()]
    const handler = vi.fn(
      ({ signal }) => (started.resolve(signal), gate.promise.then(() => 'done')),
    )
    const { ask, onError, loader } = site(handler)
    const init = { method: 'POST', body: new URLSearchParams(PUT), headers: FROM_EDIT }
    const answer = ask('/notes/1', { ...init, signal: client.signal })
    const signal = await started.promise
    client.abort()
    gate.resolve()
    await answer
    expect([signal.aborted, onError.mock.calls, loader.mock.calls]).toEqual([false, [], []])
  })

  test('without the option, a form is as it always was, and a POST is refused', async () => {
    const { ask, post } = site()
    expect((await ask('/edit', {}, { mutations: false })).hidden[0]).toEqual(PUT)
    expect((await post('/notes/1', PUT, {}, { mutations: false })).status).toBe(405)
  })
})

describe('the search for the route of a form', () => {
  /** Posts from a page: its `Form` if it `isOpened` first, or else a plain one. */
  async function post(routes, from, to, isOpened = false) {
    const onError = vi.fn()
    const ask = (path, init = {}) =>
      render(
        new Request(`http://app.test${path}`, init),
        <RouterProvider>
          <Routes>{routes}</Routes>
        </RouterProvider>,
        { mutations: true, onError },
      )
    const { document } = new JSDOM(isOpened ? await (await ask(from)).text() : '').window
    const fields = [...document.querySelectorAll('input')].map(({ name, value }) => [name, value])
    const headers = { referer: `http://app.test${from}` }
    const response = await ask(to, { method: 'POST', body: new URLSearchParams(fields), headers })
    const { status } = response
    const location = response.headers.get('location')
    return { status, location, html: await response.text(), errors: onError.mock.calls.map(String) }
  }
  const taking = (path, to) => (
    <Route path={path} method="post" handler={(request) => request.redirect(to)} />
  )
  const fail = () => {
    throw new Error('down')
  }

  test.each(['/notes', '/notes/new'])('prefers a closer match that %s declares', async (page) => {
    const element = (
      <>
        <Form method="post" action="/notes/new" />
        {taking('notes/new', '/right')}
      </>
    )
    const routes = (
      <>
        {taking('notes/:id', '/wrong')}
        <Route path={page} loader={() => 1} element={element} />
      </>
    )
    expect((await post(routes, page, '/notes/new', true)).location).toBe('/right')
  })

  test('waits for a part of the page whose code has yet to load', async () => {
    const Part = lazy(async () => {
      await new Promise((resolve) => setTimeout(resolve, 30))
      return { default: () => taking('do', '/done') }
    })
    const element = (
      <Suspense>
        <Part />
      </Suspense>
    )
    expect((await post(<Route path="a" element={element} />, '/a', '/do')).location).toBe('/done')
  })

  const Broken = fail
  test.each([
    ['loader', { loader: fail, element: taking('do', '/done') }],
    ['element', { element: <Broken /> }],
  ])('is a 500, and is reported, where the %s of the page throws', async (_, props) => {
    expect(await post(<Route path="a" {...props} />, '/a', '/do')).toMatchObject({
      status: 500,
      errors: ['Error: down'],
    })
  })

  test("shows a result on the action's page, if the form's page is none of the app's", async () => {
    const routes = (
      <>
        <Route path="news" element="the news">
          <Route method="post" handler={() => 'result'} />
        </Route>
        <Route path="*" element="lost" />
      </>
    )
    expect(await post(routes, '/landing.html', '/news')).toMatchObject({
      status: 200,
      html: expect.stringContaining('the news'),
    })
  })

  test("leaves the answer's promises all of their time", async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
    const [first, second] = [deferred(), deferred<string>()]
    const loader = vi.fn().mockReturnValueOnce({ slow: first.promise })
    loader.mockImplementation(() => {
      setTimeout(() => {
        vi.advanceTimersByTime(6000)
        second.resolve('in time')
      }, 20)
      return { slow: second.promise }
    })
    const handler = () => (vi.advanceTimersByTime(6000), 'result')
    const element = <Route path="do" method="post" handler={handler} />
    const { html, errors } = await post(<Route path="a" {...{ loader, element }} />, '/a', '/do')
    expect([html.includes('in time'), errors]).toEqual([true, []])
  })
})

describe('refusals', () => {
  test.each([
    [{}, 303],
    [{ 'sec-fetch-site': 'same-origin', origin: 'https://proxy.test' }, 303],
    [{ 'sec-fetch-site': 'none' }, 303],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: 'http://app.test' }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://friend.test' }, 303],
    [{ origin: 'https://app.test' }, 303],
    [{ origin: 'http://app.test:8080' }, 403],
    [{ origin: 'http://app.test.other.test' }, 403],
    [{ origin: 'http://friend.test' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: '' }, 403],
  ])('%j gives %i', async (headers, status) => {
    const { post, handler } = site()
    const options = { trustedOrigins: ['https://Friend.test/', 'null'] }
    expect((await post('/notes/1', PUT, headers, options)).status).toBe(status)
    expect(handler).toHaveBeenCalledTimes(status === 303 ? 1 : 0)
  })

  const FORM = 'application/x-www-form-urlencoded'
  const MULTIPART = 'multipart/form-data; boundary=x'
  const PART = '--x\r\nContent-Disposition: form-data; name="_method"\r\n\r\nput\r\n'
  test.each([
    [415, 'application/json', '{}'],
    [415, 'text/plain', '_method=put'],
    [400, MULTIPART, PART],
    [400, 'multipart/form-data', `${PART}--x--`],
    [413, FORM, `_method=put&a${'[a]'.repeat(33)}=1`],
    [413, FORM, `_method=put${'&a'.repeat(100_000)}`],
    [413, MULTIPART, `${PART.repeat(100_100)}--x--`],
    [413, FORM, `_method=put&a=${'a'.repeat(10 * 2 ** 20)}`],
    [303, 'Application/X-WWW-Form-Urlencoded; charset=UTF-8', '_method=+PUT&a=%E4%'],
  ])('%i for a body of %s (%#)', async (status, type, body) => {
    const { ask, handler } = site()
    const init = { method: 'POST', body, headers: { 'content-type': type } }
    expect((await ask('/notes/1', init)).status).toBe(status)
    expect(handler).toHaveBeenCalledTimes(status === 303 ? 1 : 0)
  })

  test.each([
    [{}, 413, 11],
    [{ 'content-length': '1001' }, 413, 0],
    [{ origin: 'null' }, 403, 0],
  ])('with %j an endless body gives %i after %i chunks', async (headers, status, chunks) => {
    const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(100)))
    const body = new ReadableStream({ pull }, { highWaterMark: 0 })
    const init = { method: 'POST', body, headers: { 'content-type': FORM, ...headers } }
    expect((await site().ask('/notes/1', init, { maxBodySize: 1000 })).status).toBe(status)
    expect(pull).toHaveBeenCalledTimes(chunks)
  })

  test.each(['breaks', 'stalls'])('half of a body that %s runs no handler', async (how) => {
    const client = new AbortController()
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(new TextEncoder().encode('_method=put&a=1')),
      pull: (controller) => (how === 'breaks' ? controller.error(new Error()) : client.abort()),
    })
    const { ask, handler } = site()
    const init = { method: 'POST', body, headers: { 'content-type': FORM }, signal: client.signal }
    expect([(await ask('/notes/1', init)).status, handler.mock.calls]).toEqual([400, []])
  })
})

describe('locals.response', () => {
  async function answerTo(change, options = {}) {
    const loader = (request) => void change(request.locals.response, request)
    const element = (
      <RouterProvider>
        <Route index loader={loader} />
      </RouterProvider>
    )
    return render(new Request('http://app.test/'), element, { onError() {}, ...options })
  }

  test.each([
    [410, () => {}, 410],
    [204, () => {}, 204],
    [301, (request) => request.redirect('/new'), 301],
    [200, (request) => request.redirect('/new'), 302],
    [200, () => JSON.parse('{'), 500],
    [99, () => {}, 500],
  ])('a status of %i (%#)', async (status, then, expected) => {
    const response = await answerTo(
      (own, request) => {
        own.status = status
        own.headers.set('x-a', 'own')
        then(request)
      },
      { headers: { 'x-a': 'given' } },
    )
    expect([response.status, response.headers.get('x-a')]).toEqual([expected, 'own'])
  })

  test('no value breaks out of its header', async () => {
    const { status, headers } = await answerTo((own) => own.headers.set('x-a', 'a\r\nx-b: b'))
    expect([status, headers.has('x-a'), headers.has('x-b')]).toEqual([500, false, false])
  })

  test('a render that fails is not cached as its page would be', async () => {
    const loader = ({ locals }) => void locals.response.headers.set('cache-control', 'max-age=60')
    const Broken = () => {
      throw undefined
    }
    const element = (
      <RouterProvider>
        <Route index loader={loader} element={<Broken />} />
      </RouterProvider>
    )
    const onError = vi.fn()
    const { status, headers } = await render(new Request('http://app.test/'), element, { onError })
    expect([status, headers.get('cache-control')]).toEqual([500, 'no-store'])
    expect(onError).toHaveBeenCalledOnce()
  })

  test("the app's own is left as it is", async () => {
    const response = {}
    const { status } = await answerTo((own) => (own.status = 410), { locals: { response } })
    expect([status, response]).toEqual([200, { status: 410 }])
  })
})

test('200 forms at once see nothing of each other', async () => {
  const gates = Array.from({ length: 200 }, () => deferred())
  const who = ({ locals }) => `<${locals.user} ${locals.request.headers.get('cookie')}>`
  const handler = async (request) => {
    await gates[request.params.id].promise
    request.locals.response.headers.append('set-cookie', who(request))
    return who(request)
  }
  const loader = (request) => ({ now: who(request), later: Promise.resolve(who(request)) })
  const element = (
    <RouterProvider>
      <Routes>
        <Route
          path=":id"
          loader={loader}
          element={
            <Form method="post">
              <Status />
            </Form>
          }
        >
          <Route method="post" handler={handler} />
        </Route>
      </Routes>
    </RouterProvider>
  )
  const responses = gates.map((_, id) => {
    const body = new URLSearchParams({ text: `<u${id} c${id}>` })
    const request = new Request(`http://app.test/${id}`, {
      method: 'POST',
      body,
      headers: { cookie: `c${id}` },
    })
    return render(request, element, { mutations: true, locals: { user: `u${id}` } })
  })
  await new Promise((resolve) => setTimeout(resolve))
  for (const id of gates.keys()) gates[(id * 77) % 200].resolve()
  for (const [id, response] of (await Promise.all(responses)).entries()) {
    const text = response.headers.getSetCookie().join() + (await response.text())
    expect(text.match(/u\d+ c\d+/g)).toEqual(Array(7).fill(`u${id} c${id}`))
  }
})
