// @vitest-environment node
import { defineRoute, Route, RouterProvider, Routes, useLoaderData } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { expect, test } from 'vitest'

const Data = () => <p>{useLoaderData()}</p>

test('a server declares only the definitions that its URL could match', async () => {
  const declared = new Set()
  const app = defineRoute('/app')
  const routes = ['a', 'b', 'c', 'd', 'e', ':other/more'].map((name) => ({
    of: defineRoute(`/app/${name}`, { parent: app, loader: () => name }),
    get element() {
      declared.add(name)
      return <Data />
    },
  }))
  const page = (
    <RouterProvider>
      <Routes>
        <Route of={app}>{routes}</Route>
      </Routes>
    </RouterProvider>
  )
  const ask = async (path) => (await render(new Request(`http://app.test${path}`), page)).text()
  expect(await ask('/app/C')).toContain('<p>c</p>')
  expect([...declared]).toEqual(['c', ':other/more'])
  expect(await ask('/app/e')).toContain('<p>e</p>')
  expect(await ask('/app/a/more')).toContain('<p>:other/more</p>')
})
