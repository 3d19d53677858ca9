// Keeps the code that runs in a browser within the oldest browsers that the README names.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../browser/support/bundle.js'

const BASELINE = { safari: 16.4, chrome: 112, firefox: 115 }

/** What is newer, and is used only after a check that it is there. */
const GUARDED = [
  'Document.parseHTMLUnsafe',
  'hidePopover',
  'moveBefore',
  'setHTMLUnsafe',
  'navigation',
  'requestIdleCallback',
  'startViewTransition',
  'skipTransition',
  'traverseTo',
  'createPolicy',
]

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data')

const isInBaseline = ({ __compat }) =>
  Object.entries(BASELINE).every(([browser, oldest]) =>
    [__compat.support[browser]]
      .flat()
      .some(
        ({ version_added: since, flags, prefix }) =>
          !flags && !prefix && parseFloat(String(since).replace('≤', '')) <= oldest,
      ),
  )

const owners = Object.entries<any>({ ...api, ...javascript.builtins })
const members = owners.flatMap(([owner, all]) =>
  Object.entries<any>(all)
    .filter(([, data]) => data.__compat)
    .map(([name, data]) => ({
      owner,
      name: name.replace(/_static$/, ''),
      isOld: isInBaseline(data),
    })),
)
const oldNames = new Set(members.filter(({ isOld }) => isOld).map(({ name }) => name))
const newMembers = members.filter(({ isOld }) => !isOld)
/** Text has no types, so a method counts only if nothing in the baseline has one of its name. */
const newMethods = new Set(newMembers.map(({ name }) => name).filter((name) => !oldNames.has(name)))
const newStatics = new Set(newMembers.map(({ owner, name }) => `${owner}.${name}`))
const newGlobals = new Set([
  ...owners.filter(([, data]) => !isInBaseline(data)).map(([name]) => name),
  ...newMembers.filter(({ owner }) => owner === 'Window').map(({ name }) => name),
])

/** The features in some source that a browser of the baseline lacks, less the names that it declares. */
function tooNew(source: string): string[] {
  const code = source.replace(/\/\*.*?\*\/|(?<=^|\s)\/\/[^\n]*/gs, '')
  const find = (pattern: RegExp) => Array.from(code.matchAll(pattern), (match) => match[1])
  const own = new Set([
    ...find(/\b(?:function\*?|const|let|class) (\w+)/g),
    ...find(/^\s*(?:async )?(\w+)\??(?::|\(.*\)(?::| \{))/gm),
  ])
  const found = [
    ...find(/\b([A-Z]\w*\.\w+)/g).filter((name) => newStatics.has(name)),
    ...find(/(?<!\b[A-Z]\w*)\.(\w+)(?:\?\.)?\(/g).filter(
      (name) => newMethods.has(name) && !own.has(name),
    ),
    ...find(/(?<![.\w])(\w+)\(/g).filter((name) => newGlobals.has(name) && !own.has(name)),
    ...find(/\bwindow\.(\w+)/g).filter((name) => newGlobals.has(name)),
  ]
  return [...new Set(found)]
}

test('the check knows what is too new', () => {
  const source = `AbortSignal.any([]); URL.canParse(a); Object.groupBy(a); a.checkVisibility()
    new URLPattern(a); window.navigation; a.findLast(b); a.toSorted(); structuredClone(a)`
  expect(tooNew(source)).toEqual([
    'AbortSignal.any',
    'URL.canParse',
    'Object.groupBy',
    'checkVisibility',
    'URLPattern',
    'navigation',
  ])
})

test('the packages need nothing that is newer than the baseline', () => {
  const sources = ['packages/engine/src', 'packages/react/src'].flatMap((folder) =>
    readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file) && !/^(server|vite)\b/.test(file))
      .map((file) => read(`${folder}/${file}`)),
  )
  expect(tooNew(sources.join('\n')).filter((name) => !GUARDED.includes(name))).toEqual([])
})

test('the README names the baseline', () => {
  const { safari, chrome, firefox } = BASELINE
  expect(read('README.md')).toContain(`Safari ${safari}, Chrome ${chrome}, Firefox ${firefox}`)
})
