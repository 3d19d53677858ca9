// Compiles each ts and tsx block of the manual as a module, against the built packages.
//
// A block may use the exports of Miles and React, and `app`, without importing them. A page
// declares other names in a comment, `<!-- given … -->`, and a module that its blocks import in
// one that starts with the file's name, `<!-- given Admin.tsx … -->`.
import * as React from 'react'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../browser/support/bundle.js'
import { binary, run, temporaryFolder, writeFiles } from './support/commands.js'
import { exportsOf, publicEntries } from './support/declarations.js'
import { pages, tokensOf } from './support/markdown.js'

// The demo depends on the packages as a user does, so they resolve from inside it.
const folder = temporaryFolder(fromRoot('apps/demo/node_modules/.tmp'))

const LIBRARIES = ['@radix-ui/*', '@tanstack/*', 'react-aria-components', 'react-hook-form']

const reactNames = [...Object.keys(React), 'ReactNode', 'ComponentType']
const exporters = new Map([
  ...reactNames
    .filter((name) => /^(use\w+|[A-Z]\w+|lazy|memo|startTransition|createContext)$/.test(name))
    .map((name) => [name, 'react'] as const),
  ...publicEntries.flatMap((entry) => exportsOf(entry).map((name) => [name, entry] as const)),
])
exporters.delete('default')

const DECLARATION =
  /^(?:export |declare |default |async )*(?:function\*?|class|interface|type|const|let) (\w+|[{[][^=]*)/gm

/** The names that a module imports or declares at its top level. */
function namesBoundIn(code: string): string[] {
  const clauses = [...code.matchAll(DECLARATION), ...code.matchAll(/^import ([^'"]+) from/gm)]
  return clauses.flatMap(([, clause]) => clause.match(/\w+/g) ?? [])
}

/** Adds the imports at the end, so that the lines keep their numbers. */
function withImports(code: string, sources: Map<string, string>): string {
  const bound = namesBoundIn(code)
  const imports = [...new Set(code.match(/\w+/g))]
    .filter((name) => sources.has(name) && !bound.includes(name))
    .map((name) => `import { ${name} } from '${sources.get(name)}'`)
  return [code, ...imports, 'export {}'].join('\n')
}

function filesFor(text: string, blocks: { text: string; lang?: string }[]): [string, string][] {
  const comments = [...text.matchAll(/<!-- given(?: (\S+\.tsx?))?\s([^]*?)-->/g)]
  let given = comments.flatMap(([, file, code]) => (file ? [] : code)).join('\n')
  if (!namesBoundIn(given).includes('app')) {
    given += `\ndeclare const app: import('@miles-router/engine').App`
  }
  const names = [...new Set(namesBoundIn(given))].filter((name) => name !== 'type')
  const sources = new Map([...exporters, ...names.map((name) => [name, './given'] as const)])
  const lineOf = (code: string) => text.slice(0, text.indexOf(code)).split('\n').length

  return [
    ['given.tsx', `${withImports(given, exporters)}\nexport { ${names.join()} }`],
    ...comments
      .filter(([, file]) => file)
      .map(([, file, code]) => [file, withImports(code, sources)]),
    ...blocks.map(({ text: code, lang }, index) => [
      `block-${index + 1}-at-line-${lineOf(code)}.${lang}`,
      withImports(code, sources),
    ]),
  ] as [string, string][]
}

/** The compiler's complaints about a page, which is a program of its own, as it may augment types. */
function compile(name: string, files: [string, string][]): string {
  writeFiles(`${folder}/${name}`, {
    ...Object.fromEntries(files),
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        target: 'ES2023',
        module: 'Preserve',
        jsx: 'react-jsx',
        types: ['node', 'vite/client'],
        paths: {
          ...Object.fromEntries(
            LIBRARIES.map((name) => [name, [fromRoot(`tests/libraries/node_modules/${name}`)]]),
          ),
          'motion/react': [fromRoot('tests/libraries/node_modules/motion/dist/react.d.ts')],
        },
      },
    },
  })
  try {
    return run(`${folder}/${name}`, binary('tsc'), '--pretty', 'false')
  } catch (error) {
    return (error as Error).message
  }
}

for (const page of pages) {
  let blocks: { text: string; lang?: string }[] = tokensOf(page, 'code').filter(
    ({ lang }) => lang === 'ts' || lang === 'tsx',
  )
  if (!blocks.length) continue
  // The tutorial's steps are the parts of one file.
  if (page.endsWith('tutorial.md'))
    blocks = [{ lang: 'tsx', text: blocks.map(({ text }) => text).join('\n') }]
  test(`the examples of ${page} compile`, () => {
    expect(compile(page, filesFor(read(page), blocks))).toBe('')
  })
}

test('an example that is wrong does not compile', () => {
  const files = filesFor('', [{ lang: 'ts', text: 'app.navigate(1)\ncreateApp(missing)' }])
  expect(compile('wrong', files)).toMatch(/TS2345[^]*Cannot find name 'missing'/)
})
