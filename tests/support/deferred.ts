/** A promise that the test settles. */
export function deferred<Value = unknown>() {
  let resolve!: (value?: Value) => void
  let reject!: (error?: unknown) => void
  const promise = new Promise<Value>((onValue, onError) => {
    resolve = onValue as typeof resolve
    reject = onError
  })
  return { promise, resolve, reject }
}
