// A request stays synchronous until one of its steps gives a promise. These helpers keep it so.

export type MaybePromise<Value> = Value | Promise<Value>

/** Steps as a generator: what it yields is awaited, if it has to be, and passed back in. */
export type Steps<Result> = Generator<unknown, Result, unknown>

export function isThenable(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function'
}

/** Like `Promise.all`. */
export function all<Value>(values: MaybePromise<Value>[]): MaybePromise<Value[]> {
  return values.some(isThenable) ? Promise.all(values) : (values as Value[])
}

/** Like `Promise.try(call).then(onValue, onError)`. */
export function attempt<Value, Result>(
  call: () => MaybePromise<Value>,
  onValue: (value: Value) => MaybePromise<Result>,
  onError?: (error: unknown) => MaybePromise<Result>,
): MaybePromise<Result> {
  let value: MaybePromise<Value>
  try {
    value = call()
  } catch (error) {
    if (!onError) throw error
    return onError(error)
  }
  return isThenable(value) ? Promise.resolve(value).then(onValue, onError) : onValue(value)
}

/** Takes the steps in turn, and abandons them at the first yield after `run` is over. */
export function drive<Result>(
  steps: Steps<Result>,
  run: { isOver?: boolean },
  onWait?: () => void,
): MaybePromise<Result | undefined> {
  const resume = (how: 'next' | 'throw', input?: unknown): MaybePromise<Result | undefined> => {
    while (!run.isOver) {
      const { done, value } = steps[how](input)
      if (done) return value
      if (isThenable(value)) {
        const resumed = Promise.resolve(value).then(
          (result) => resume('next', result),
          (error: unknown) => resume('throw', error),
        )
        onWait?.()
        return resumed
      }
      how = 'next'
      input = value
    }
    return undefined
  }
  return resume('next')
}
