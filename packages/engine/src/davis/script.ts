// The entry of the classic script, davis.min.js.
import { Davis } from './davis.js'

Object.assign(globalThis, { Davis })
