import { decode } from '../../url/decode.js'
import { SHOWN } from './shown.js'

/**
 * The element that a fragment, with its `#`, points to: by `id`, else an `<a>` by `name`. A text
 * directive (`:~:text=`) is no part of the name, and hidden pages do not count.
 */
export function fragmentTarget(document: Document, hash: string): HTMLElement | undefined {
  const name = hash.slice(1).split(':~:')[0]
  const find = (text: string): HTMLElement | undefined =>
    [document.getElementById(text), ...document.getElementsByName(text)].find((element, index) =>
      element?.matches((index ? 'a' : '') + SHOWN),
    ) as HTMLElement | undefined
  return name ? (find(name) ?? find(decode(name))) : undefined
}
