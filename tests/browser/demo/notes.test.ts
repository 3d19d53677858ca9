import { describe, expect } from 'vitest'
import { demoTest } from './support.js'

const TITLE = '[name="note[title]"]'

describe.each([
  ['in the browser', demoTest()],
  ['on the server', demoTest('--ssr')],
])('rendered %s', (_, test) => {
  test(
    'a visitor reads, creates, edits, deletes, signs in and gets lost',
    { timeout: 90_000 },
    async ({ demo, page }) => {
      await demo.open('/notes/2')
      await demo.sees('One-pot lentils')
      await expect.poll(() => page.title()).toBe('One-pot lentils')
      await demo.press('Notes')
      await demo.sees('Notes', '/notes')

      await demo.press('New note')
      await demo.press('Save')
      await expect.poll(() => demo.textOf('.problem')).toContain('Give the note a title.')
      await page.type(TITLE, 'Tea </script> & cake')
      await demo.press('Save')
      await demo.sees('Tea </script> & cake', '/notes/70')

      await demo.press('Edit')
      await demo.sees('Edit note', '/notes/70/edit')
      await page.locator(TITLE).fill('Tea at five')
      await demo.press('Save')
      await demo.sees('Tea at five', '/notes/70')

      await demo.press('Delete')
      await demo.seesDialog('Delete this note?')
      await demo.back()
      await demo.seesDialog('')
      await demo.sees('Tea at five', '/notes/70')
      await demo.forward()
      await demo.seesDialog('Delete this note?')
      await demo.reload()
      await demo.seesDialog('Delete this note?')
      await demo.sees('Tea at five', '/notes/70')
      await demo.press('Delete it')
      await demo.sees('Notes', '/notes')
      expect(await demo.textOf('output')).toBe('69 notes')

      await demo.press('Account')
      await demo.sees('Sign in', '/sign-in?next=%2Faccount')
      await page.type('[name=name]', 'Åsa; B\n')
      await demo.sees('Hello, Åsa; B', '/account')
      await demo.reload()
      await demo.sees('Hello, Åsa; B')
      await demo.press('Sign out')
      await demo.sees('Notes')
      await demo.back()
      await demo.sees('Sign in')

      for (const path of ['/no/such/page', '/notes/70', '/notes/50%']) {
        await demo.open(path)
        await demo.sees('Off the trail', path)
      }
      await demo.press('Go to the notes')
      await demo.sees('Notes', '/notes')
    },
  )

  test('the list’s scroll position comes back, on Back and on a reload', async ({ demo, page }) => {
    await demo.open('/')
    await demo.sees('Notes', '/notes')
    const scrollY = () => page.evaluate('Math.round(scrollY)')
    await page.$eval('[href="/notes/40"]', (link) => link.scrollIntoView({ block: 'center' }))
    const position = await scrollY()
    expect(position).toBeGreaterThan(1000)
    await demo.press('Day 30: to Heron Lake')
    await demo.sees('Day 30: to Heron Lake')
    await expect.poll(scrollY).toBe(0)
    await demo.back()
    await expect.poll(scrollY).toBe(position)
    await demo.reload()
    await expect.poll(scrollY).toBe(position)
  })
})

const test = demoTest()

test('searching and choosing a tag go into the address, and Back undoes a search', async ({
  demo,
  page,
}) => {
  await demo.open('/notes?tag=unknown&q[a]=1')
  await expect.poll(() => demo.textOf('output')).toBe('69 notes')
  await page.type('[name=q]', 'BOIL\n')
  await demo.sees('Notes', '/notes?q=BOIL')
  await expect.poll(() => demo.textOf('.card h2')).toBe('One-pot lentils,Coffee without a filter')
  await demo.press('gear')
  await expect.poll(() => demo.textOf('output')).toBe('No notes with “BOIL”')
  expect(await demo.address()).toBe('/notes?q=BOIL&tag=gear')
  await demo.back()
  await expect.poll(() => page.$eval('input[name=q]', (input) => input.value)).toBe('')
})

test('on a slow network the old page stays, and stars show at once', async ({ demo, page }) => {
  await demo.open('/notes?tag=food')
  await demo.press('Slow network')
  await demo.press('Star One-pot lentils')
  await demo.press('Star Coffee without a filter')
  const starred = () => page.$$eval('.star[aria-pressed=true]', (found) => found.length)
  expect(await starred()).toBe(2)

  await demo.press('One-pot lentils')
  await page.waitForSelector('.progress')
  expect([await demo.textOf('h1'), await demo.textOf('[data-pending]')]).toEqual([
    'Notes',
    'One-pot lentils',
  ])
  await demo.sees('One-pot lentils', '/notes/2')
  await expect.poll(starred).toBe(1)
})

test('unsaved changes hold back a link and Back', async ({ demo, page }) => {
  await demo.open('/notes')
  await demo.press('New note')
  await page.locator(TITLE).fill('Draft')
  await demo.press('Cancel')
  await demo.seesDialog('Leave without saving?')
  await demo.press('Keep writing')
  await demo.seesDialog('')
  await demo.back()
  await demo.seesDialog('Leave without saving?')
  await page.keyboard.press('Escape')
  await demo.seesDialog('')
  await demo.sees('New note', '/notes/new')
  expect(await page.$eval(`input${TITLE}`, (input) => (input as HTMLInputElement).value)).toBe(
    'Draft',
  )
  await demo.back()
  await demo.press('Leave')
  await demo.sees('Notes', '/notes')
})

test('the statistics load on hover, and the click then loads nothing', async ({ demo, page }) => {
  await demo.open('/notes/1')
  await demo.sees('Packing list')
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /Stats|notes\?/.exec(name) ?? [])
        .sort(),
    )
  expect(await loaded()).toEqual([])
  await page.hover('[href="/stats"]')
  await expect.poll(loaded).toEqual(['Stats', 'notes?'])
  await demo.press('Statistics')
  await demo.sees('Statistics', '/stats')
  expect(await loaded()).toHaveLength(2)
})

test('when the server cannot be reached, a page offers to try again and a form keeps its text', async ({
  demo,
  page,
  errors,
}) => {
  const setOffline = (isOffline: boolean) =>
    page.evaluate(
      `window.realFetch ??= fetch; fetch = ${isOffline} ? () => Promise.reject(new Error('Offline')) : realFetch; 0`,
    )
  await demo.open('/notes/1')
  await demo.sees('Packing list')
  await setOffline(true)
  await demo.press('Edit')
  await demo.sees('This page did not load', '/notes/1/edit')
  await setOffline(false)
  await demo.press('Try again')
  await page.locator(TITLE).fill('Kept')
  await setOffline(true)
  await demo.press('Save')
  await expect.poll(() => demo.textOf('[role=alert]')).toContain('Try again')
  await setOffline(false)
  // Any sooner, WebKit counts the two clicks on Save as a double click.
  await new Promise((resolve) => setTimeout(resolve, 600))
  await demo.press('Save')
  await demo.sees('Kept', '/notes/1')
  expect(errors.splice(0).filter((error) => !error.includes('Offline'))).toEqual([])
})

test('it works by keyboard', async ({ demo, page }) => {
  const focused = () => page.evaluate(() => document.activeElement!.textContent)
  await demo.open('/notes?tag=food')
  await page.locator('[href="/notes/2"]').wait()
  await page.focus('[href="/notes/2"]')
  await page.keyboard.press('Enter')
  await expect.poll(focused).toBe('One-pot lentils')
  await demo.sees('One-pot lentils')
  await expect.poll(() => page.evaluate('document.activeElement.tagName')).toBe('H1')
  for (const key of ['Tab', 'Tab', 'Enter'] as const) await page.keyboard.press(key)
  await expect.poll(focused).toBe('Keep it')
  await page.keyboard.press('Escape')
  await demo.seesDialog('')
  await expect.poll(focused).toBe('Delete')
  await demo.sees('One-pot lentils', '/notes/2')
})

test('a preview has the note’s address, and a reload there gives its page', async ({ demo }) => {
  await demo.open('/notes?tag=food')
  await demo.press('Preview One-pot lentils')
  await demo.seesDialog('One-pot lentils')
  await demo.sees('Notes', '/notes/2')
  await demo.back()
  await demo.seesDialog('')
  await demo.forward()
  await demo.seesDialog('One-pot lentils')
  await demo.reload()
  await demo.sees('One-pot lentils', '/notes/2')
  await demo.seesDialog('')
  await demo.press('← All notes')
  await demo.sees('Notes', '/notes')
})
