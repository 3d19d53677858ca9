import { explain } from '@miles-router/engine/bindings'

/** The key of a value that middleware passes on. */
export interface RouterContext<Value = unknown> {
  /** What is read where none was set. */
  defaultValue?: Value | undefined
}

/** Makes the key of a value that middleware passes on. */
export function createContext<Value>(defaultValue?: Value): RouterContext<Value> {
  return { defaultValue }
}

/** The values of one navigation or fetch. */
export class RouterContextProvider {
  readonly #values: Map<RouterContext, unknown>

  constructor(values?: Iterable<[RouterContext, unknown]>) {
    this.#values = new Map(values)
  }

  /** Throws if there is neither a value nor a default. */
  get<Value>(context: RouterContext<Value>): Value {
    if (this.#values.has(context)) return this.#values.get(context) as Value
    if (context.defaultValue !== undefined) return context.defaultValue
    throw new Error(explain('context has no value'))
  }

  /** Sets a value for the middleware, loaders and actions that follow. */
  set<Value>(context: RouterContext<Value>, value: Value): void {
    this.#values.set(context, value)
  }
}
