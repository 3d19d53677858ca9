import type { BoundRoute } from '@miles-router/engine/bindings'

/** Why JSON would not give `value` back as it is, or `undefined` if it would. */
function findAltered(value: unknown, where: string, outer: object[] = []): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') {
    const isKept = Number.isFinite(value) && !Object.is(value, -0)
    return isKept ? undefined : `${where} is ${Object.is(value, -0) ? '-0' : value}`
  }
  if (typeof value !== 'object')
    return `${where} is ${value === undefined ? '' : 'a '}${typeof value}`
  if (outer.includes(value)) return `${where} contains itself`

  const isArray = Array.isArray(value)
  const prototype = Object.getPrototypeOf(value) as object | null
  if (!isArray && prototype && Object.getPrototypeOf(prototype)) {
    return `${where} is an instance of ${value.constructor.name}`
  }
  const within = [...outer, value]
  for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
    // A key that is left out still reads as undefined, but an array's item would become null.
    const found = (isArray || item !== undefined) && findAltered(item, `${where}.${key}`, within)
    if (found) return found
  }
  return undefined
}

/** Makes a route fail if its data cannot travel as JSON. */
export function checkData(route: BoundRoute): void {
  const { load } = route
  if (typeof load !== 'function') return
  route.load = async (request) => {
    const data = await load(request)
    const fault = data !== undefined && findAltered(data, 'data')
    if (!fault) return data
    throw new TypeError(`The loader of ${route.path} gave what JSON cannot carry: ${fault}`)
  }
}

/** JSON that can stand in a script element: nothing in it ends the element or opens a comment. */
export function toScriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c')
}
