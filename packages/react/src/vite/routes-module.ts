import { literalMeta, META_QUERY } from './meta.js'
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

  function printMeta({ id, source }: Page): string {
    const json = literalMeta(source!)
    if (json) return json
    const name = `meta${imports.length}`
    imports.push(`import { meta as ${name} } from ${JSON.stringify(id + META_QUERY)}`)
    return name
  }

  function printEntry(page: Page): string {
    const { id, file, segments, layout, isLayout } = page
    // The loader and the page are looked up in the module, once it is there.
    const exports = page.exports.filter((name) => name !== 'loader' && name !== 'meta')
    const plain = JSON.stringify({
      file,
      path: patternOf(segments.slice(layout?.segments.length)),
      exports: exports.length ? exports : undefined,
      assets: assetsOf?.(page),
    })
    const members = [plain.slice(1, -1), `load: () => import(${JSON.stringify(id)})`]
    if (page.exports.includes('meta')) members.push(`meta: ${printMeta(page)}`)
    if (isLayout) members.push(`children: ${printEntries(page)}`)
    return `{ ${members.join(', ')} }`
  }

  function printEntries(layout?: Page): string {
    return `[\n${(within.get(layout) ?? []).map(printEntry).join(',\n')}\n]`
  }

  const entries = printEntries()
  return `${imports.join('\n')}\nexport default createRoutes(${entries})\n`
}
