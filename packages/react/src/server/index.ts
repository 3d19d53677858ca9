export { render, type RenderOptions } from './render.js'
export type { LocalResponse } from './response.js'
