import Davis from '@miles-router/engine/davis'
import { Link, Route, Routes } from '@miles-router/react'
import { act, fireEvent, screen } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { address, app, assign, click, go, log, logged, mount, Page, shown } from './support.js'

const Secret = vi.fn(() => <h1>secret</h1>)
beforeEach(() => void Secret.mockClear())

const pages = (
  <>
    <Routes>
      <Route path="/home" element={<Page name="home" />} />
      <Route path="/login" element={<Page name="login" />} />
      <Route path="/admin/*" element={<Secret />} />
      <Route path="/café" element={<Secret />} />
      <Route path="/away" before={(req) => req.redirect('/old/1')} element={<Secret />} />
      <Route path="/loop/:n" before={(req) => req.redirect(`/loop/${+req.params.n + 1}`)} />
    </Routes>
    <Link to="/admin" prefetch>
      admin
    </Link>
  </>
)

test.each([
  ['/admin', '/admin'],
  ['/admin', '/ADMIN'],
  ['/admin', '/%61dmin'],
  ['/admin', '/admin/'],
  ['/admin', '/admin#top'],
  ['/admin', '/x/../admin?a=1'],
  ['/admin/', '/admin/'],
  ['/admin/:id', '/%61dmin/a%2Fb'],
  ['/admin/*rest', '/%61dmin/a%0Ab'],
  ['/café', '/caf%C3%A9'],
  ['/café', '/cafe%CC%81'],
  ['/caf%C3%A9', '/%63af%C3%A9/'],
])('a filter on %s guards %s, and React keeps its last page', async (pattern, path) => {
  const filter = vi.fn(() => false)
  app.before(pattern, filter)
  mount(pages)
  await assign(path)
  expect([shown(), filter.mock.calls.length, Secret.mock.calls.length]).toEqual(['home', 1, 0])
  filter.mockReturnValue(true)
  await assign(path)
  expect(shown()).toBe('secret')
})

test('filters run once each, in their order, with the captures of the spelling that matched', async () => {
  mount(pages)
  app.before(() => void log.push('first'))
  app.before('/admin/:id', (request) => void log.push(request.params.id))
  app.before('/%61dmin/.*', () => void log.push('as written'))
  app.before(logged)
  await assign('/%61dmin/7/?id=forged')
  expect(log).toEqual(['first', '7', 'as written', 'GET /%61dmin/7/'])
})

test.each([false, undefined])(
  'a filter that redirects and gives %s shows the destination alone',
  async (result) => {
    app.before('/admin', (request) => (request.redirect('/login'), result))
    mount(pages)
    await click('admin')
    expect([shown(), address(), Secret.mock.calls.length]).toEqual(['login', '/login', 0])
  },
)

test('a filter that goes elsewhere silently shows nothing new', async () => {
  app.before('/admin', () => Davis.location.replace('/home', { silent: true }))
  mount(pages)
  await click('admin')
  expect([shown(), Secret.mock.calls.length]).toEqual(['home', 0])
})

test.each([
  ['halts', () => false, ''],
  ['redirects', (request) => request.redirect('/login'), 'login'],
])('on mount a guarded page never renders when the filter %s', (_, filter, page) => {
  history.replaceState(null, '', '/%61dmin/')
  app.before('/admin', filter)
  mount(pages)
  expect([shown(), Secret.mock.calls.length]).toEqual([page, 0])
})

test('Back to a guarded page is guarded, also to a state entry over it', async () => {
  const filter = vi.fn(() => true)
  app.before('/admin', filter)
  app.state('/ask', logged)
  mount(pages)
  await assign('/admin')
  await act(async () => app.trans('/ask'))
  await assign('/login')
  filter.mockReturnValue(false)
  await go(-1)
  expect(shown()).toBe('login')
  await go(-1)
  expect([shown(), address()]).toEqual(['login', '/admin'])
})

test('a prefetch runs no filter of Davis', async () => {
  app.before('/admin', logged)
  mount(pages)
  vi.useFakeTimers()
  fireEvent.focus(screen.getByText('admin'))
  await vi.runAllTimersAsync()
  vi.useRealTimers()
  expect(log).toEqual([])
})

test('a Route’s own guard redirects through Davis, and leaves no entry to bounce on', async () => {
  mount(pages)
  const { length } = history
  await assign('/away')
  expect([address(), log, history.length]).toEqual(['/old/1', ['GET /old/1'], length + 1])
})

test('a loop of such redirects stops at the limit', async () => {
  const reportError = vi.fn()
  vi.stubGlobal('reportError', reportError)
  mount(pages)
  await assign('/loop/0')
  vi.unstubAllGlobals()
  expect(reportError.mock.calls.join()).toContain('20 redirects')
  expect(shown()).toBe('home')
})
