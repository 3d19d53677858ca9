import type { BoundMatch } from '@miles-router/engine/bindings'
import { type FileRoute, FROM_FILE } from '../routes/from-file.js'

const quote = (text: string): string =>
  `"${text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`

/** Links to the styles and scripts of those routes on a page that come from files. */
export function linksFor(matches: BoundMatch[], nonce: string | undefined): string {
  const assets = matches.flatMap(
    ({ route }) => (route.declared as FileRoute)[FROM_FILE]?.assets ?? [],
  )
  const rest = nonce ? ` nonce=${quote(nonce)}` : ''
  const links = (rel: string, urls: string[]): string[] =>
    [...new Set(urls)].map((url) => `<link rel="${rel}" crossorigin href=${quote(url)}${rest}>`)
  return [
    ...links(
      'stylesheet',
      assets.flatMap(({ styles }) => styles),
    ),
    ...links(
      'modulepreload',
      assets.flatMap(({ scripts }) => scripts),
    ),
  ].join('')
}
