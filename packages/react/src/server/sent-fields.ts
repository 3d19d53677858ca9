import type { Field } from './read-form.js'

/** A form's fields, and those of them that have been read. Only those go back to the browser. */
export interface SentFields {
  formData: FormData
  read(): [name: string, value: string][]
}

export function watchFields(fields: Field[]): SentFields {
  const formData = new FormData()
  for (const [name, value] of fields) formData.append(name, value)
  /** Names whose value was read, and names that were only seen to be there. */
  const [valued, seen] = [new Set<string>(), new Set<string>()]
  const all = fields.map(([name]) => name)

  function watch(method: keyof FormData, names: Set<string>, takesName?: boolean): void {
    const original = formData[method] as (...args: unknown[]) => unknown
    function value(...args: unknown[]): unknown {
      for (const name of takesName ? [String(args[0])] : all) names.add(name)
      return original.apply(formData, args)
    }
    Object.defineProperty(formData, method, { value })
  }
  watch('get', valued, true)
  watch('getAll', valued, true)
  watch('has', seen, true)
  watch('keys', seen)
  for (const method of ['entries', 'values', 'forEach', Symbol.iterator] as const)
    watch(method, valued)

  return {
    formData,
    read: () =>
      fields.flatMap(([name, value]): [string, string][] => {
        if (typeof value !== 'string' || !(valued.has(name) || seen.has(name))) return []
        return [[name, valued.has(name) ? value : '']]
      }),
  }
}
