export { pattern, type Pattern, type PatternOptions } from './patterns/pattern.js'
export type { ParamsFor, ParamsOf, PathParams } from './patterns/types.js'
