import { decode } from '../../url/decode.js'

/** The element that a fragment, with its `#`, points to: by `id`, else an `<a>` by `name`. */
export function fragmentTarget(document: Document, hash: string): HTMLElement | undefined {
  const find = (name: string): HTMLElement | undefined =>
    document.getElementById(name) ??
    [...document.getElementsByName(name)].find(({ localName }) => localName === 'a')
  return hash[1] ? (find(hash.slice(1)) ?? find(decode(hash.slice(1)))) : undefined
}
