import { decode } from '../../url/decode.js'

/** The element that a fragment, with its `#`, points to. */
export function fragmentTarget(hash: string): HTMLElement | undefined {
  const find = (name: string): HTMLElement | undefined =>
    document.getElementById(name) ?? document.getElementsByName(name)[0]
  return hash[1] ? (find(hash.slice(1)) ?? find(decode(hash.slice(1)))) : undefined
}
