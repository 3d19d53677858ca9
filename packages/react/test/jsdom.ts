// The tests' own `require` cannot load the ES modules that jsdom needs. Node's can.
const require = process.getBuiltinModule('module').createRequire(import.meta.url)

export const { JSDOM } = require('jsdom')
