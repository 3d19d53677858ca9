import { expect } from 'vitest'
import { tokensOf } from '../../project/support/markdown.js'
import { test } from '../support/index.js'

const script = tokensOf('docs/tutorial.md', 'code')
  .map(({ text }) => text)
  .join('\n')

test("the tutorial's steps make the app that it describes", async ({ open, page }) => {
  const texts = (selector: string) =>
    expect.poll(() =>
      page.evaluate(
        `Array.from(document.querySelectorAll('${selector}'), (node) => node.textContent)`,
      ),
    )
  await open({ path: '/books/9', body: '<div id="root"></div>', script })
  await texts('p a').toEqual(['Middlemarch', 'Kindred'])
  await page.click('button')
  await texts('[role=alert]').toEqual(['Give the book a title.'])
  await page.type('input', 'Emma')
  await page.evaluate(
    `document.querySelector('button').click(), document.querySelector('button').click()`,
  )
  await texts('p a, button').toEqual(['Middlemarch', 'Kindred', 'Emma', 'Add'])
  await page.click('[href="/books/2"]')
  await texts('h1').toEqual(['Emma'])
})

test("the README's example of the engine shows its page", async ({ open, page }) => {
  const { text } = tokensOf('README.md', 'code').find(({ lang }) => lang === 'ts')!
  await open({ body: '<h1></h1><a href="/hello/you">Hello</a>', script: text })
  await page.click('a')
  expect(await page.evaluate(`document.querySelector('h1').textContent`)).toBe('Hello, you')
})
