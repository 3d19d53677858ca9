// Finds the mistakes in a definition as it is made.
import { hasEnv, prefixOf, type BoundRoute, warnOfUnknown } from '@miles-router/engine/bindings'
import { type QuerySchema, validate } from '../query/standard-schema.js'
import { propNames } from '../routes/declare.js'
import { asDefinition, mistakeIn, type Options } from '../props/definition.js'
import { pathAfter } from './props.js'

export function checkDefinition(path: string, options: Options): void {
  const refuse = (problem: string): never => {
    throw mistakeIn({ path }, problem)
  }
  if (typeof path !== 'string' || !/^\{?\//.test(path))
    refuse('needs a whole path, from its first /')
  if ('parent' in options) {
    const parent =
      asDefinition(options.parent) ??
      refuse('has a parent that is no definition. Do their files import each other?')
    if (pathAfter(prefixOf(parent as unknown as BoundRoute), path) === undefined) {
      refuse(`does not begin with the path of its parent, ${parent.path}`)
    }
  }
  for (const name of ['params', 'query'] as const) {
    const schema: Partial<QuerySchema> | undefined = options[name]
    if (schema === undefined) continue
    if (!schema?.['~standard']) refuse(`needs a Standard Schema as its ${name}`)
    if (validate(schema as QuerySchema, {}).isAsync)
      refuse(`needs a ${name} schema that is not async`)
  }
  if (options.locals !== undefined && typeof options.locals !== 'function') {
    refuse('needs a function as its locals')
  }
  if (hasEnv && process.env.NODE_ENV !== 'production') {
    const known = [...propNames(), 'parent', 'params', 'query', 'locals']
    const allowed = known.filter((name) => !['of', 'path', 'key'].includes(name))
    warnOfUnknown(options, options, allowed, `The route ${path} has no option`)
  }
}
