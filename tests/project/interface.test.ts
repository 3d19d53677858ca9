import { expect, test } from 'vitest'
import { fromRoot, read } from '../browser/support/bundle.js'
import { describeInterface, exportsOf, publicEntries } from './support/declarations.js'

test('the public interface is as recorded; `npm run record-interface` accepts a change', async () => {
  await expect(describeInterface()).toMatchFileSnapshot(fromRoot('packages/interface.txt'))
})

test('no public type is `any`', () => {
  expect(describeInterface().match(/^.*\bany\b.*$/gm)).toBeNull()
})

test.each(publicEntries)('docs/reference.md names every export of %s', (entry) => {
  const inCode = new Set(
    read('docs/reference.md')
      .match(/`[^`\n]+`/g)
      ?.join()
      .match(/\w+/g),
  )
  const names = exportsOf(entry).filter((name) => name !== 'default')
  expect(names).not.toEqual([])
  expect(names.filter((name) => !inCode.has(name))).toEqual([])
})
