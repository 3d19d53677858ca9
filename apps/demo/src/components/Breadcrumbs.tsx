import { Link, useMatches } from '@miles-router/react'

/** The way back up from a page, through the layouts around it that have a `crumb`. */
export function Breadcrumbs() {
  const matches = useMatches().filter(({ route }) => route.method === 'get')
  const page = matches.at(-1)
  const above = matches.filter(
    ({ route, path }) => route.meta.crumb && path !== page!.path && path !== '/',
  )
  if (!above.length) return null
  return (
    <nav aria-label="Breadcrumbs" className="crumbs soft">
      {above.map(({ route, path }) => (
        <Link key={path} to={path}>
          ← {String(route.meta.crumb)}
        </Link>
      ))}
    </nav>
  )
}
