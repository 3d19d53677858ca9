/** The rest of a sentence on why JSON would not give `value` back as it is, like ".at is NaN". */
export function findAltered(value: unknown, outer: object[] = []): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return ' is -0'
    return Number.isFinite(value) ? undefined : ` is ${value}`
  }
  if (typeof value !== 'object') return ` is ${value === undefined ? '' : 'a '}${typeof value}`
  if (outer.includes(value)) return ' contains itself'
  if (!isPlain(value)) return ` is an instance of ${value.constructor.name}`

  const isArray = Array.isArray(value)
  outer.push(value)
  for (const key of isArray ? value.keys() : Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key]
    // A key that is left out still reads as undefined, but an array's item would become null.
    const found = (isArray || item !== undefined) && findAltered(item, outer)
    if (found) return `.${key}${found}`
  }
  outer.pop()
  return undefined
}

/** Whether it is an array, or an object of no class. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

/** A script that holds data. Nothing in it ends the element or opens a comment. */
export function toDataScript(attribute: string, number: number, value: object): string {
  // With a string to search for, V8 would keep an object for each `<`.
  const json = JSON.stringify(value).replace(/</g, '\\u003c')
  return `<script type="application/json" ${attribute}="${number}">${json}</script>`
}
