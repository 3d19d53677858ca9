import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import Slugger from 'github-slugger'
import { expect, test } from 'vitest'
import { fromRoot } from '../browser/support/bundle.js'
import { pages, tokensOf } from './support/markdown.js'

const targetsOf = (page: string) =>
  [...tokensOf(page, 'link'), ...tokensOf(page, 'image')]
    .filter(({ href }) => !/^\w+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = decodeURI(href).split('#')
      return { href, anchor, file: path ? posix.join(posix.dirname(page), path) : page }
    })

function anchorsOf(page: string): string[] {
  const slugger = new Slugger()
  return tokensOf(page, 'heading').map(({ text }) => slugger.slug(text))
}

test.each(pages)('the links of %s lead somewhere', (page) => {
  const broken = targetsOf(page).filter(
    ({ file, anchor }) =>
      !existsSync(fromRoot(file)) || (anchor && !anchorsOf(file).includes(anchor)),
  )
  expect(broken.map(({ href }) => href)).toEqual([])
})

test('the README links to every page of the docs', () => {
  const linked = targetsOf('README.md').map(({ file }) => file)
  expect(pages.filter((page) => page.startsWith('docs/') && !linked.includes(page))).toEqual([])
})
