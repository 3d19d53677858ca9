import { fireEvent, render, screen } from '@testing-library/react'
import { BrowserRouter } from 'react-router-dom'
import { NumberParam, QueryParamProvider, StringParam, useQueryParam } from 'use-query-params'
import { ReactRouter6Adapter } from 'use-query-params/adapters/react-router-6'
import { expect, test } from 'vitest'

test('use-query-params sets two params in one click', () => {
  function Search() {
    const [, setQ] = useQueryParam('q', StringParam)
    const [, setPage] = useQueryParam('page', NumberParam)
    return <button onClick={() => (setQ('shoes'), setPage(1))}>search</button>
  }
  render(
    <BrowserRouter>
      <QueryParamProvider adapter={ReactRouter6Adapter}>
        <Search />
      </QueryParamProvider>
    </BrowserRouter>,
  )
  fireEvent.click(screen.getByText('search'))
  // Only Miles writes `miles`, so this also shows that the alias has held.
  expect([location.search, 'miles' in history.state]).toEqual(['?q=shoes&page=1', true])
})
