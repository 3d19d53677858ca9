import { ROUTE_EXPORTS } from './exports.js'
import { asLiteral, earlyValuesOf, META_QUERY } from './meta.js'
import { type Page, patternOf } from './pages.js'
import type { Assets } from './table.js'

/** The text of `virtual:miles-routes`. A name enters it only as a JSON string. */
export function printRoutes(
  runtime: string,
  pages: Page[],
  assetsOf?: (page: Page) => Assets | undefined,
): string {
  const imports = [`import { createRoutes } from ${JSON.stringify(runtime)}`]
  const within = new Map<Page | undefined, Page[]>()
  for (const page of pages) {
    if (!within.has(page.layout)) within.set(page.layout, [])
    within.get(page.layout)!.push(page)
  }

  function importFrom(id: string, name: string): string {
    const local = `imported${imports.length}`
    imports.push(`import { ${name} as ${local} } from ${JSON.stringify(id)}`)
    return local
  }

  function printEntry(page: Page): string {
    const { id, file, segments, layout, isLayout, source, definition, notFoundId } = page
    const hasCode = notFoundId !== id
    // The loader and the page are looked up in the module, once it is there.
    const exports = [...page.exports, ...(definition?.options.keys() ?? [])].filter(
      (name) => ROUTE_EXPORTS.includes(name) && name !== 'loader' && name !== 'meta',
    )
    const plain = JSON.stringify({
      file,
      path: patternOf(segments.slice(layout?.segments.length)),
      exports: exports.length ? exports : undefined,
      assets: hasCode ? assetsOf?.(page) : undefined,
    })
    const members = [plain.slice(1, -1)]
    if (hasCode) members.push(`load: () => import(${JSON.stringify(id)})`)
    for (const [name, value] of hasCode ? earlyValuesOf(page) : []) {
      members.push(`${name}: ${asLiteral(source!, value) ?? importFrom(id + META_QUERY, name)}`)
    }
    if (notFoundId) members.push(`NotFound: ${importFrom(notFoundId, 'default')}`)
    if (isLayout) members.push(`children: ${printEntries(page)}`)
    return `{ ${members.join(', ')} }`
  }

  function printEntries(layout?: Page): string {
    return `[\n${(within.get(layout) ?? []).map(printEntry).join(',\n')}\n]`
  }

  const entries = printEntries()
  return `${imports.join('\n')}\nexport default createRoutes(${entries})\n`
}
