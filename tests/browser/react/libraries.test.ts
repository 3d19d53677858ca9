// The recipes of docs/libraries.md, as they stand there.
import { expect } from 'vitest'
import { tokensOf } from '../../project/support/markdown.js'
import { test } from '../support/index.js'

const blocks = tokensOf('docs/libraries.md', 'code').map(({ text }) => text)

/** A page with the recipe that names `library`, and an app that uses it. */
const pageWith = (library: string, app: string, more = '', path = '/base/a') => ({
  path,
  body: '<div id="root"></div>',
  script: `
    import { createApp, Link, Route, RouterProvider, Routes, useApp, useBlocker, useMatch, useNavigate, useOutlet, useParams, useRequest, useSubmit } from '@miles-router/react'
    import { StrictMode } from 'react'
    import { createRoot } from 'react-dom/client'
    ${blocks.find((text) => text.includes(library))}
    window.log = []
    const Page = () => <h1>{useParams().name}</h1>
    const pages = <Route path=":name" element={<Page />} />
    ${more}
    createRoot(root).render(<StrictMode><RouterProvider app={(window.app = createApp({ base: '/base' }))}>${app}</RouterProvider></StrictMode>)`,
})
const shown = `[location.pathname, ...Array.from(document.querySelectorAll('h1'), (heading) => heading.textContent)]`

test('TanStack Query: a page is fetched once, before it shows', async ({ open, page }) => {
  await open({
    path: '/notes/1',
    body: '<div id="root"></div><a id="to7" href="/notes/7">7</a><a id="to1" href="/notes/1">1</a>',
    script: `
      import { defineRoute, Route, RouterProvider, Routes, useLoaderData, useParams } from '@miles-router/react'
      import { createRoot } from 'react-dom/client'
      ${blocks.find((text) => text.includes('react-query'))}
      window.log = []
      const findNote = async (id) => ({ title: 'Note ' + log.push(location.pathname) })
      createRoot(root).render(<Notes client={(window.client = new QueryClient())} />)`,
  })
  const state = () => expect.poll(() => page.evaluate(`[...${shown}, log]`))
  await state().toEqual(['/notes/1', 'Note 1', ['/notes/1']])
  for (const [id, title] of [
    [7, 'Note 2'],
    [1, 'Note 1'],
    [7, 'Note 2'],
  ]) {
    await page.click(`#to${id}`)
    await state().toEqual([`/notes/${id}`, title, ['/notes/1', '/notes/1']])
  }
  await page.evaluate('client.invalidateQueries()')
  await expect.poll(() => page.evaluate(shown)).toEqual(['/notes/7', 'Note 3'])
})

test('Motion: the page that leaves keeps its params, and the new one is focused and announced', async ({
  open,
  page,
}) => {
  await open(
    pageWith(
      'motion/react',
      '<Routes><Route element={<Animated />}>{pages}</Route></Routes>',
      `addEventListener('focusin', ({ target }) => log.push(target.textContent))`,
    ),
  )
  await page.waitForSelector('h1')
  expect(
    await page.evaluate(
      `app.navigate('/b').then(() => new Promise((done) => setTimeout(done, 30))).then(() => ${shown})`,
    ),
  ).toEqual(['/base/b', 'a'])
  const announced = `document.querySelector('miles-announcer')?.shadowRoot.textContent`
  await expect
    .poll(() => page.evaluate(`[...${shown}, log, ${announced}]`))
    .toEqual(['/base/b', 'b', ['b'], 'b'])
})

test('React Aria: links have the base, navigate within the app, and may lead elsewhere', async ({
  open,
  page,
}) => {
  await open(
    pageWith(
      'react-aria',
      '<AriaLinks><AriaLink href="/b">b</AriaLink><AriaLink href="https://example.test/">out</AriaLink>{pages}</AriaLinks>',
      `import { Link as AriaLink } from 'react-aria-components'`,
    ),
  )
  await page.waitForSelector('h1')
  expect(
    await page.evaluate(
      `log.push('same document'), Array.from(document.links, (link) => link.getAttribute('href'))`,
    ),
  ).toEqual(['/base/b', 'https://example.test/'])
  await page.click('a')
  await expect
    .poll(() => page.evaluate(`[...${shown}, log]`))
    .toEqual(['/base/b', 'b', ['same document']])
})

test('Radix: a menu link is followed by keys, and is then the current one', async ({
  open,
  page,
}) => {
  await open(
    pageWith(
      '@radix-ui',
      `<Menu.Root><Menu.List>{['/a', '/b'].map((to) => <Menu.Item key={to}><MenuLink to={to}>{to}</MenuLink></Menu.Item>)}</Menu.List></Menu.Root>{pages}`,
    ),
  )
  await page.waitForSelector('h1')
  await page.evaluate(`document.links[0].focus()`)
  await page.keyboard.press('ArrowRight')
  await expect.poll(() => page.evaluate('document.activeElement.textContent')).toBe('/b')
  await page.keyboard.press('Enter')
  await expect
    .poll(() =>
      page.evaluate(`[...${shown}, document.querySelector('[aria-current=page]').textContent]`),
    )
    .toEqual(['/base/b', 'b', '/b'])
})

test('React Hook Form: it validates, guards what was typed, and saves', async ({ open, page }) => {
  await open(
    pageWith(
      'react-hook-form',
      `<Routes><Route path="new" element={<Editor />} />{pages}<Route path="notes" method="post" handler={(req) => (log.push(req.params.title), req.redirect('/saved'))} /></Routes>`,
      '',
      '/base/new',
    ),
  )
  await page.waitForSelector('button')
  await page.click('button')
  await page.waitForSelector('[aria-invalid=true]')
  await page.type('input', 'Tents')
  await page.evaluate(`app.navigate('/a'), 0`)
  await page.waitForSelector('[type=button]')
  await page.click('[type=submit]')
  await expect
    .poll(() => page.evaluate(`[...${shown}, log]`))
    .toEqual(['/base/saved', 'saved', ['Tents']])
})
