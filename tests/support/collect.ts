import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')
const gc: () => void = runInNewContext('gc')

/** Those of the objects that survive full collections, which go on for a while if more than `expected` do. */
export async function survivors<Item extends object>(refs: WeakRef<Item>[], expected = 0) {
  const alive = (): Item[] => refs.flatMap((ref) => ref.deref() ?? [])
  // V8 itself holds objects for a moment: until the task ends, and while it compiles in the background.
  for (let round = 0; round < 10; round++) {
    await new Promise((resolve) => setTimeout(resolve, 10))
    gc()
    if (alive().length <= expected) break
  }
  return alive()
}
