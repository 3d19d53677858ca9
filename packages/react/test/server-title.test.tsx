// @vitest-environment node
import { title } from '@miles-router/engine/plugins'
import { defineRoute, Route, RouterProvider, Routes } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { expect, test } from 'vitest'

const note = defineRoute('/notes/:id', {
  loader: async (req) => ({ name: req.params.id }),
  title: (req) => req.data.name,
})

async function titlesAt(path, element, plugins = [title({ format: (text) => `${text} · Notes` })]) {
  const page = (
    <html lang="en">
      <head />
      <body>
        <RouterProvider plugins={plugins}>
          <Routes>
            <Route of={note} element={element} />
            <Route index element="home" />
          </Routes>
        </RouterProvider>
      </body>
    </html>
  )
  const html = await (await render(new Request(`http://app.test${path}`), page)).text()
  const titles = Array.from(html.matchAll(/<title[^>]*>(.*?)<\/title>/g), ([, text]) => text)
  return { titles, head: html.split('</head>')[0] }
}

test('the route’s title is in the head, as text', async () => {
  const { titles, head } = await titlesAt(`/notes/${encodeURIComponent('</title>&')}`, 'note')
  expect(titles).toEqual(['&#60;/title&#62;&#38; · Notes'])
  expect(head).toContain(titles[0])
})

test('a title that the page renders wins, but not that of an image', async () => {
  expect((await titlesAt('/notes/a', <title>Own</title>)).titles).toEqual(['Own'])
  const image = (
    <svg>
      <title>Icon</title>
    </svg>
  )
  expect((await titlesAt('/notes/a', image)).titles).toEqual(['a · Notes', 'Icon'])
})

test('there is none without the plugin, or without a title', async () => {
  expect((await titlesAt('/notes/a', 'note', [])).titles).toEqual([])
  expect((await titlesAt('/', 'note')).titles).toEqual([])
})
