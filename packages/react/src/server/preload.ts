import type { BoundMatch } from '@miles-router/engine/bindings'
import { type FileRoute, FROM_FILE } from '../routes/from-file.js'
import type { Host } from '../vite/host.js'
import type { Assets } from '../vite/table.js'
import type { Options } from './renderer.js'

/** What the plugin knows of the document around a page. */
export interface DocumentAssets {
  assets?: Assets
  host?: Host | undefined
}

/** An attribute's value, in quotes. */
export const quote = (text: string): string =>
  `"${text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`

const lazyAssets = new WeakMap<object, Assets>()

/** Remembers the files of a module that `import()` gave. A `lazy` may pass on only one of its exports. */
export function noteAssets<Module extends object>(module: Module, assets: Assets): Module {
  if (lazyAssets.has(module)) return module
  for (const value of [module, ...Object.values(module)] as object[])
    if (Object(value) === value) lazyAssets.set(value, assets)
  return module
}

function assetsOf({ route: { declared, module } }: BoundMatch): Assets | undefined {
  const file = (declared as FileRoute)[FROM_FILE]
  if (file || !module) return file?.assets
  return [module, ...Object.values(module)].map((one) => lazyAssets.get(one)).find(Boolean)
}

/** Links to the styles and scripts of the document, and of the routes on its page. */
export function linksFor(
  matches: BoundMatch[],
  nonce: Options['nonce'],
  { assets: ofDocument, host }: DocumentAssets,
): string {
  const assets = [ofDocument, ...matches.map(assetsOf)].filter((one) => !!one)
  const { script, style } = typeof nonce === 'object' ? nonce : { script: nonce, style: nonce }
  const links = new Set<string>()
  function add(rel: string, url: string, own: string | undefined, more = ''): void {
    const rest = own ? ` nonce=${quote(own)}` : ''
    links.add(`<link rel="${rel}" crossorigin href=${quote(url)}${rest}${more}>`)
  }
  for (const { styles, id } of assets) {
    for (const url of styles) add('stylesheet', url, style)
    // By this attribute Vite's client updates the link, and adds no copy of the styles.
    for (const sheet of (id && host?.stylesOf?.(id)) || [])
      add('stylesheet', sheet.url, style, ` data-vite-dev-id=${quote(sheet.id)}`)
  }
  for (const { scripts } of assets) for (const url of scripts) add('modulepreload', url, script)
  return [...links].join('')
}
