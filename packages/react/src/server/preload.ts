import type { BoundMatch } from '@miles-router/engine/bindings'
import { type FileRoute, FROM_FILE } from '../routes/from-file.js'
import type { Options } from './renderer.js'

/** An attribute's value, in quotes. */
export const quote = (text: string): string =>
  `"${text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`

/** Links to the styles and scripts of those routes on a page that come from files. */
export function linksFor(matches: BoundMatch[], nonce: Options['nonce']): string {
  const assets = matches.flatMap(
    ({ route }) => (route.declared as FileRoute)[FROM_FILE]?.assets ?? [],
  )
  const { script, style } = typeof nonce === 'object' ? nonce : { script: nonce, style: nonce }
  function links(rel: string, own: string | undefined, urls: string[]): string[] {
    const rest = own ? ` nonce=${quote(own)}` : ''
    return [...new Set(urls)].map(
      (url) => `<link rel="${rel}" crossorigin href=${quote(url)}${rest}>`,
    )
  }
  return [
    ...links(
      'stylesheet',
      style,
      assets.flatMap(({ styles }) => styles),
    ),
    ...links(
      'modulepreload',
      script,
      assets.flatMap(({ scripts }) => scripts),
    ),
  ].join('')
}
