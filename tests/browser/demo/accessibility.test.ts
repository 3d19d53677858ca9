import { describe } from 'vitest'
import { browserName } from '../support/index.js'
import { demoTest } from './support.js'

const test = demoTest()

const pages = {
  '/notes?q=the+pass': 'Notes',
  '/notes/1/edit': 'Edit note',
  '/stats': 'Statistics',
  '/nowhere': 'Off the trail',
  '/engine/': 'Everything',
  '/davis/huts/summit': 'The summit hut',
  '/half-moved/': 'Club news',
  '/half-moved/walks/Windy%20Gap': 'Windy Gap',
}

describe.each([
  [1200, 'light'],
  [340, 'dark'],
])('at %i pixels, axe finds nothing and nothing overflows', (width, scheme) => {
  test.beforeEach(async ({ page }: any) => {
    await page.setViewport({ width, height: 800 })
    // Firefox cannot be told, and so checks the light colours twice.
    if (browserName === 'chromium')
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
  })

  test('on the pages', { timeout: 90_000 }, async ({ demo }) => {
    for (const [path, heading] of Object.entries(pages)) {
      await demo.open(path)
      await demo.sees(heading)
      await demo.findsNoBarriers()
    }
  })

  test('in a dialog, a rejected form and the guarded area', async ({ demo, page }) => {
    await demo.open('/notes/1')
    await demo.sees('Packing list')
    await demo.findsNoBarriers()
    await demo.press('Delete')
    await demo.seesDialog('Delete this note?')
    await demo.findsNoBarriers()
    await demo.open('/account')
    await demo.press('Sign in')
    await page.waitForSelector('[aria-invalid=true]')
    await demo.findsNoBarriers()
    await page.type('[name=name]', 'Ada\n')
    await demo.sees('Hello, Ada')
    await demo.findsNoBarriers()
  })
})
