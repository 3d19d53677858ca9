// Outside a build, Vite runs only ES modules. Node has to run a package that is CommonJS, and would
// give it the real React Router.

const MODULE_SYNTAX = /^\s*(import|export)\s|[;}]\s*(import|export)\s*[{*]|^(import|export)[{*"']/m

export const isCommonJs = (file: string, text: string): boolean =>
  /\.c?js$/.test(file) && /\b(exports|require)\b/.test(text) && !MODULE_SYNTAX.test(text)

/** A module for Vite's runner that has Node require `file`, with the dialect for each name that fits `names`. */
export function printRequire(file: string, folder: string, names: RegExp): string {
  return `import Module from 'node:module'
import * as dialect from 'react-router'
const file = ${JSON.stringify(file)}
const requireOwn = Module.createRequire(file)
// A copy from before a reload would have the earlier dialect.
for (const [path, cached] of Object.entries(requireOwn.cache)) {
  const isOwn = path.replaceAll('\\\\', '/').startsWith(${JSON.stringify(folder)})
  if (isOwn && cached.dialect !== dialect) delete requireOwn.cache[path]
}
const load = Module._load
Module._load = (name, ...others) => (${String(names)}.test(name) ? dialect : load.call(Module, name, ...others))
let exported
try {
  exported = requireOwn(file)
} finally {
  Module._load = load
}
for (const cached of Object.values(requireOwn.cache)) cached.dialect ??= dialect
export default exported?.__esModule ? exported.default : exported
// The names are known only now, so the runner is told of them directly.
__vite_ssr_exportAll__(exported)
`
}
