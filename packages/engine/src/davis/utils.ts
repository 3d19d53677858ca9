import type { DavisUtils } from './types/static.js'

const arrayMethod =
  (name: 'every' | 'forEach' | 'filter' | 'map') =>
  (array: ArrayLike<unknown>, callback: unknown, thisArg?: unknown) =>
    Reflect.apply(Array.prototype[name], array, [callback, thisArg])

export const utils: DavisUtils = {
  every: arrayMethod('every'),
  forEach: arrayMethod('forEach'),
  filter: arrayMethod('filter'),
  map: arrayMethod('map'),
  toArray: (arrayLike, start) => Array.prototype.slice.call(arrayLike, start),
}
