import { expect } from 'vitest'
import { demoTest } from './support.js'

const test = demoTest()
const TITLE = '[name="note[title]"]'

test('a note that is being saved cannot be changed, sent again or abandoned', async ({
  demo,
  page,
}) => {
  await demo.open('/notes')
  await demo.press('New note')
  await demo.sees('New note')
  const release = await demo.holdRequests()
  await page.type(TITLE, 'Tea\n and cake\n')
  expect(await demo.valueOf(TITLE)).toBe('Tea')
  expect(await demo.textOf('form a')).toBe('')
  await demo.press('Account')
  await demo.seesDialog('')
  await release()
  await demo.sees('Tea', '/notes/70')
  expect(await demo.api('/notes')).toHaveLength(70)
})

test('nothing can be typed after Cancel, and a skeleton stands in for the note', async ({
  demo,
  page,
}) => {
  await demo.open('/notes/1/edit')
  await demo.sees('Edit note')
  const release = await demo.holdRequests()
  await demo.press('Cancel')
  await page.waitForFunction(`!document.querySelector('textarea:not([readonly])')`)
  await page.waitForSelector('.skeleton')
  await release()
  await demo.sees('Packing list', '/notes/1')
})

test('a note that is being deleted cannot be kept', async ({ demo, page }) => {
  await demo.open('/notes/1')
  await demo.press('Delete')
  await demo.seesDialog('Delete this note?')
  const release = await demo.holdRequests()
  await demo.press('Delete it')
  await expect.poll(() => demo.textOf('dialog :disabled')).toBe('Keep it')
  await page.keyboard.press('Escape')
  await demo.seesDialog('Delete this note?')
  await release()
  await demo.sees('Notes', '/notes')
})

test('a slow search loses no key, and survives a click on a tag', async ({ demo, page }) => {
  await demo.open('/notes')
  await demo.sees('Notes')
  const release = await demo.holdRequests()
  await page.type('[name=q]', 'bo\ni')
  await demo.press('food')
  await release()
  await demo.sees('Notes', '/notes?q=boi&tag=food')
  await expect.poll(() => demo.textOf('output')).toBe('2 notes with “boi”')
  expect(await demo.valueOf('[name=q]')).toBe('boi')
})

test('a double click acts once', async ({ demo, page }) => {
  await demo.open('/notes')
  await demo.press('Preview One-pot lentils')
  await demo.seesDialog('One-pot lentils')
  await demo.doubleClick('dialog button')
  await demo.seesDialog('')
  await demo.sees('Notes', '/notes')

  await demo.open('/engine/')
  await demo.doubleClick('#items button')
  expect(await demo.textOf('#items span')).toBe('Stove,Compass,Chocolate')
  await page.type('#add input', 'Rope')
  await demo.doubleClick('#add button')
  expect(await demo.textOf('#items span')).toBe('Stove,Compass,Chocolate,Rope')

  await demo.open('/site/reports')
  await page.type('#text', 'A tree is down')
  await demo.doubleClick('form button')
  await expect.poll(() => demo.textOf('.reports li')).toContain('A tree is down')
  expect(await demo.textOf('#problem')).toBe('')
})

test('a note that was deleted elsewhere says so in view, and its editor keeps the text', async ({
  demo,
  page,
}) => {
  await demo.open('/notes')
  await demo.sees('Notes')
  await demo.api('/notes/2', 'DELETE')
  await demo.press('Preview One-pot lentils')
  await demo.seesDialog('No preview')
  await demo.press('Close')
  await demo.sees('Notes', '/notes')

  await demo.open('/notes/1/edit')
  await page.locator(TITLE).fill('Kept')
  await demo.api('/notes/1', 'DELETE')
  await demo.press('Save')
  await demo.seesInView('[role=alert]', 'deleted')
  expect(await demo.valueOf(TITLE)).toBe('Kept')
})

test('offline, the list stays and a message says what failed', async ({ demo, page, errors }) => {
  await demo.open('/notes')
  await demo.press('Packing list')
  await demo.sees('Packing list')
  await page.evaluate(`fetch = () => Promise.reject(new Error('Offline')); 0`)
  await demo.back()
  await demo.seesInView('[role=alert]', 'out of date')
  await expect.poll(() => demo.textOf('output')).toBe('69 notes')
  await demo.press('Star One-pot lentils')
  await demo.seesInView('[role=alert]', 'The star was not saved')
  await demo.press('Account')
  await demo.seesInView('[role=alert]', 'cannot be reached')

  await demo.open('/site/reports')
  await page.setViewport({ width: 390, height: 500 })
  await page.evaluate(`fetch = () => Promise.reject(new TypeError('Offline')); 0`)
  await page.type('#text', 'A tree is down\n')
  await demo.seesInView('#notice', 'could not be sent')
  expect(errors.splice(0).filter((error) => !error.includes('Offline'))).toEqual([])
})

test('on a phone, long texts and messages are in view', async ({ demo, page }) => {
  await page.setViewport({ width: 390, height: 500 })
  const title = `https://example.com/${'a'.repeat(60)}`
  await demo.api('/notes/1', 'PATCH', { title, body: 'A line\n'.repeat(200) })
  await demo.open(`/notes?q=${title}`)
  await demo.press(`Preview ${title}`)
  await demo.seesInView('dialog h2', title)
  await demo.seesInView('dialog button', 'Close')
  await demo.findsNoBarriers()
  await demo.open('/notes/1/delete')
  await demo.sees('Delete this note?')
  await demo.findsNoBarriers()
  await demo.open('/notes/new')
  await demo.press('Save')
  await demo.seesInView('.problem', 'Give the note a title.')
})

test('the longest text may have line breaks, and Back from it leads to the editor', async ({
  demo,
  page,
}) => {
  await demo.open('/notes/1')
  await demo.press('Edit')
  await demo.sees('Edit note')
  await page.$eval('textarea', (box) => void (box.value = 'Some text\n'.repeat(1000)))
  await demo.press('Save')
  await demo.sees('Packing list', '/notes/1')
  expect((await demo.api('/notes/1')).body).toHaveLength(10_000)
  await demo.back()
  await demo.sees('Edit note')
})

test('the engine’s search box is filled after a reload', async ({ demo }) => {
  await demo.open('/engine/?q=to')
  await expect.poll(() => demo.valueOf('[name=q]')).toBe('to')
})

test('the half-moved page’s dialog is open after a reload', async ({ demo }) => {
  await demo.open('/half-moved/walks/Windy%20Gap')
  await demo.press('Read the terms')
  await demo.seesDialog('The terms')
  await demo.reload()
  await demo.seesDialog('The terms')
  await demo.press('Close')
  await demo.seesDialog('')
  await demo.sees('Windy Gap')
})

test('the old-style page has its title after Back', async ({ demo, page }) => {
  await demo.open('/davis/huts/lakeside')
  await demo.press('Summit')
  await demo.back()
  await demo.sees('The lakeside hut')
  expect(await page.title()).toBe('Lakeside hut')
})
