/** For how many history entries something is remembered. */
export const CAPACITY = 100

/** Sets a key as the newest of a map, and drops the oldest one past the capacity. */
export function setRecent<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > CAPACITY) map.delete([...map.keys()][0]!)
}
