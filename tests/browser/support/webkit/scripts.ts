import { parseAst } from 'rolldown/parseAst'

export type Source = string | ((...args: any[]) => unknown)

/**
 * Plain WebDriver tells nothing of the console, so the page keeps a list. This runs before every
 * evaluation. To hear what happens while it loads, a document must also start with it.
 */
export const RECORD_ERRORS = `if (!window.__errors) {
  const errors = (window.__errors = [])
  for (const level of ['error', 'warn']) console[level] = (...parts) => void errors.push(parts.join(' '))
  const hear = (event) => setTimeout(() => event.defaultPrevented || errors.push(String(event.error ?? event.reason ?? event.message)))
  addEventListener('error', hear)
  addEventListener('unhandledrejection', hear)
}`

/** A function's call, or a script, as one expression. */
export function expressionOf(source: Source, args: unknown[] = []): string {
  if (typeof source === 'function') return `(${String(source)})(...${JSON.stringify(args)})`
  const { body } = parseAst(source)
  // Only `eval` can declare a global, but a page's policy may forbid it.
  if (body.some(({ type }) => type.endsWith('Declaration')))
    return `(0, eval)(${JSON.stringify(source)})`
  const last = body.at(-1)
  const start = last?.type === 'ExpressionStatement' ? last.start : source.length
  return `(() => { ${source.slice(0, start)}\nreturn ${source.slice(start)}\n})()`
}

/** A script for WebDriver that answers with the JSON of `{ value, thrown, errors }`. */
export const evaluation = (expression: string): string => `${RECORD_ERRORS}
  const __answer = (result) => {
    const errors = __errors.splice(0)
    try { arguments[0](JSON.stringify({ ...result, errors })) }
    catch { arguments[0](JSON.stringify({ value: {}, errors })) }
  }
  new Promise((__resolve) => __resolve(${expression})).then(
    (value) => __answer({ value }),
    (error) => __answer({ thrown: String(error) }),
  )`

/** Runs in the page: brings an element into view, and gives its middle. */
export function pointAt(element: Element): { x: number; y: number } {
  const box = () => [...element.getClientRects()].find(({ width, height }) => width && height)!
  const { top, bottom, left, right } = box()
  if (top < 0 || left < 0 || bottom > innerHeight || right > innerWidth) {
    element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' })
  }
  const { x, y, width, height } = box()
  return { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2) }
}
