export { render, type RenderOptions } from './render.js'
