import { SourceMap } from 'node:module'

/** A source file belongs to the first part that matches its path. */
const PARTS = Object.entries({
  'Patterns, the table and path-to-regexp': /path-to-regexp|patterns.|routing.(table|trie)/,
  'URLs, queries and fields': /engine.dist.(url|limits)/,
  Histories: /engine.dist.history/,
  'Navigation: filters, loaders, blockers, mutations, prefetch': /engine.dist.(navigation|data)/,
  'Plain links and forms': /engine.dist.dom/,
  'The engine’s side of the bindings': /engine.dist.bindings/,
  'Scroll and focus': /engine.dist.plugins/,
  'Components and hooks': /react.dist/,
  'The app and its declarations': /./,
})

/** How many characters of a minified bundle come from each part of Miles. */
export function sizeByPart({ code, map }) {
  const sources = new SourceMap(JSON.parse(map.toString()))
  const sizes = Object.fromEntries(PARTS.map(([name]) => [name, 0]))
  for (const [line, text] of code.split('\n').entries()) {
    for (let column = 0; column < text.length; column++) {
      const { originalSource = 'none' } = sources.findEntry(line, column)
      sizes[PARTS.find(([, paths]) => paths.test(originalSource))[0]]++
    }
  }
  return sizes
}
