export { focus } from './focus.js'
export { scroll } from './scroll/index.js'
