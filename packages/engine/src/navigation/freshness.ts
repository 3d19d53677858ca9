import type { Owned } from '../owned.js'
import type { Hooks } from './run.js'

/** Owns the count by which data is known to be out of date. */
export interface Freshness {
  /** Data that was loaded under a lower version has to load again. */
  readonly version: number
  /** The version that the latest mutation brought. The user waits for data from before it. */
  readonly mutated: number
  /** After a mutation, those who hold data of their own are told as well. */
  outdate(byMutation?: boolean): void
}

export function createFreshness(hooks: Hooks): Freshness {
  const freshness: Owned<Freshness> = {
    version: 0,
    mutated: 0,
    outdate(byMutation) {
      freshness.version++
      if (!byMutation) return
      freshness.mutated = freshness.version
      hooks.trigger('mutate')
    },
  }
  return freshness
}
