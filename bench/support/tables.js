/** The GET paths of GitHub's REST API, with text before params so that no path hides another. */
export async function githubTable() {
  const index = import.meta.resolve('@octokit/plugin-rest-endpoint-methods')
  const { default: endpoints } = await import(new URL('generated/endpoints.js', index).href)
  const paths = Object.values(endpoints)
    .flatMap(Object.values)
    // `{base}...{head}` is a second spelling of a listed path, and not every peer can declare it.
    .filter(([route]) => route.startsWith('GET ') && !route.includes('...'))
    .map(([route]) =>
      route.slice(4).replace(/\{(.+?)\}/g, (_, name) => `:${name.replaceAll('-', '_')}`),
    )
  const sortKey = (path) => path.replace(/:\w+/g, '~')
  return [...new Set(paths)].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
}

/** Five routes for each of as many resources as it takes. */
export function generatedTable(size) {
  const endings = ['', '/new', '/:id', '/:id/edit', '/:id/comments/:comment']
  return Array.from({ length: size }, (_, i) => `/section${Math.floor(i / 5)}${endings[i % 5]}`)
}

/** Paths that follow a route to its end and then go on to where there is none. */
function missesOf(patterns) {
  const regexps = patterns.map((pattern) => RegExp(`^${pattern.replace(/:\w+/g, '[^/]+')}$`))
  // Strides of a prime length visit the whole table evenly.
  return Array.from({ length: 200 }, (_, index) => patterns[(index * 7919) % patterns.length])
    .filter((pattern) => pattern !== '/')
    .map((pattern) => `${pattern}/missing`)
    .filter((miss) => !regexps.some((regexp) => regexp.test(miss)))
}

/** Gives a function that makes URLs with their right answers. No param value comes twice. */
export function createCases(patterns) {
  const misses = missesOf(patterns)
  let serial = 100_000
  let seed = 1
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit
  const nextValue = () => ['', 'user-', 'Repo'][++serial % 3] + serial

  return (count) =>
    Array.from({ length: count }, (_, index) => {
      const id = index % 10 === 9 ? undefined : below(patterns.length)
      const pattern = id === undefined ? misses[below(misses.length)] : patterns[id]
      const params = {}
      const url = pattern.replace(/:(\w+)/g, (_, name) => (params[name] = nextValue()))
      return { url, id, params }
    })
}
