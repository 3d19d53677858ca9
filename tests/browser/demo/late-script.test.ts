import { expect } from 'vitest'
import { demoTest } from './support.js'

const test = demoTest('--ssr')

/** Opens a server's page without its module scripts, and gives a function that runs them. */
async function openWithoutScript({ demo, page, server }, path: string) {
  server.on('*', async (incoming, outgoing) => {
    const answer = await fetch(demo.origin + incoming.url)
    const text = await answer.text()
    outgoing.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') })
    outgoing.end(text.replaceAll('type="module"', 'type="late"'))
  })
  await page.goto(server.origin + path)
  return async () => {
    await page.evaluate(`import(document.querySelector('[type=late]').src).then(() => {})`)
    await page.waitForFunction(`!document.querySelector('[name=_miles]')`)
  }
}

test('a search that was typed before the script arrived is run', async ({ demo, page, server }) => {
  const arrive = await openWithoutScript({ demo, page, server }, '/notes')
  await page.type('[name=q]', 'boil')
  await arrive()
  await expect.poll(() => demo.textOf('output')).toBe('2 notes with “boil”')
  expect(await demo.valueOf('[name=q]')).toBe('boil')
})

test('a note that was changed before the script arrived is kept and guarded', async ({
  demo,
  page,
  server,
}) => {
  const arrive = await openWithoutScript({ demo, page, server }, '/notes/1/edit')
  await page.type('textarea', 'Early')
  await page.$eval('select', (select) => void (select.value = 'log'))
  await arrive()
  expect(await demo.valueOf('textarea')).toContain('Early')
  expect(await demo.valueOf('select')).toBe('log')
  await demo.press('Cancel')
  await demo.press('Leave')
  await expect.poll(demo.address).toBe('/notes/1')
})
