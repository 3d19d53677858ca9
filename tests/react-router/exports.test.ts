// The names that React Router's declarations export, types included, beside the dialect's.
import { join } from 'node:path'
import ts from 'typescript-5'
import { expect, test } from 'vitest'

const options = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  noLib: true,
  types: [],
}

function exportsOf(name: string) {
  const from = join(import.meta.dirname, 'index.ts')
  const file = ts.resolveModuleName(name, from, options, ts.sys).resolvedModule!.resolvedFileName
  const program = ts.createProgram([file], options)
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!
  return checker.getExportsOfModule(module).map((symbol) => symbol.name)
}

/** Internals, and the types of what is left out: framework mode, sessions, strategies and instruments. */
const LEFT_OUT =
  /^(UNSAFE_|unstable_|Client(Action|Loader)|Headers|Meta|Links|Scripts|Server|Handle|Register$|RouterInit$|EntryContext$)|Descriptor$|RequestHandler|Cookie|Session|DataStrategy|Instrument/

test.for([
  ['react-router', 'index.js'],
  ['react-router-8', 'index.js'],
  ['react-router-dom-6', 'v6/index.js'],
  ['react-router-dom-6/server', 'v6/index.js'],
])('every export of %s is in %s', ([theirs, entry]) => {
  const ours = exportsOf(`../../packages/react/src/react-router/${entry}`)
  const wanted = exportsOf(theirs!).filter((name) => !LEFT_OUT.test(name))
  expect(wanted).not.toEqual([])
  expect(wanted.filter((name) => !ours.includes(name))).toEqual([])
})
