// Recipes of the manual, as they stand there, and what definitions need a real page for.
import { expect } from 'vitest'
import { tokensOf } from '../../project/support/markdown.js'
import { test } from '../support/index.js'

const blockOf = (file: string, word: string) =>
  tokensOf(file, 'code').find(({ text }) => text.includes(word))!.text

const pageWith = (path: string, code: string, routes: string, body = '') => ({
  path,
  body: `${body}<div id="root"></div>`,
  script: `
    import { createApp, defineRoute, Link, Outlet, Route, RouterProvider, Routes, useLoaderData, useParams, useRequest } from '@miles-router/react'
    import { title } from '@miles-router/engine/plugins'
    import { createRoot } from 'react-dom/client'
    ${code}
    createRoot(root).render(<RouterProvider app={(window.app = createApp())} plugins={[title()]}><Routes>${routes}</Routes></RouterProvider>)`,
})
const HEADING = `document.querySelector('h1')?.textContent`

test('a locale prefix is optional, checked, and kept by links', async ({ open, page }) => {
  const shown = () =>
    expect.poll(() => page.evaluate(`[${HEADING}, document.links[0]?.pathname ?? '']`))
  await open(pageWith('/about', blockOf('docs/types.md', ':lang?'), '{routes}'))
  await shown().toEqual(['en', '/about'])
  await page.click('[href="/fi/about"]')
  await shown().toEqual(['fi', '/fi/about'])
  await page.evaluate(`app.navigate('/xx/about'), 0`)
  await shown().toEqual(['No such page', ''])
})

test('ViewTransition slides one way on Back, and the other on Forward', async ({
  open,
  page,
  skip,
}) => {
  const code = `${blockOf('docs/libraries.md', '<ViewTransition')}
    const Page = () => <h1>{useParams().name}</h1>
    window.slides = []
    addEventListener('animationstart', ({ pseudoElement, animationName }) => {
      if (pseudoElement.includes('-old') && animationName.startsWith('to-')) slides.push(animationName)
    })`
  const routes = `<Route element={<Sliding />}><Route path=":name" loader={async () => {}} element={<Page />} /></Route>`
  await open(
    pageWith('/a', code, routes, `<style>${blockOf('docs/libraries.md', '@keyframes')}</style>`),
  )
  skip(
    !(await page.evaluate(`CSS.supports('view-transition-class: a')`)),
    'It has no classes of view transitions',
  )
  await page.waitForSelector('h1')
  for (const [move, heading, slide] of [
    [`app.navigate('/b')`, 'b', 'to-left'],
    ['history.back()', 'a', 'to-right'],
    ['history.forward()', 'b', 'to-left'],
  ]) {
    // The first page slides in too, and a transition has no animations until it is ready.
    await page.waitForFunction(`!document.documentElement.matches(':active-view-transition')`)
    await page.evaluate(`slides.length = 0, ${move}, 0`)
    await expect.poll(() => page.evaluate(`[${HEADING}, ...slides]`)).toEqual([heading, slide])
  }
})

test('a server’s title is no default for other pages', async ({ open, page }) => {
  const routes = `<Route path="a" title="A" element={<h1>a</h1>} /><Route path="b" element={<h1>b</h1>} />`
  const served = `document.querySelector('title')?.remove()
    document.head.insertAdjacentHTML('beforeend', '<title data-route>A</title>')`
  await open(pageWith('/a', served, routes))
  await expect.poll(() => page.evaluate(`[${HEADING}, document.title]`)).toEqual(['a', 'A'])
  await page.evaluate(`app.navigate('/b'), 0`)
  await expect.poll(() => page.evaluate(`[${HEADING}, document.title]`)).toEqual(['b', ''])
})
