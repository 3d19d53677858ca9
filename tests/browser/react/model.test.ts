import fc from 'fast-check'
import { expect } from 'vitest'
import { commands } from '../../model/commands.js'
import { fromRoot, test } from '../support/index.js'

const script = `
  import * as Miles from '@miles-router/engine'
  import { play } from ${JSON.stringify(fromRoot('tests/model/play.tsx'))}
  Object.assign(window, { Miles, play })`

test.for(['browserHistory', 'hashHistory'])(
  'on %s, URL, snapshot and screen agree with a simple model',
  async (history, { open, page }) => {
    await open({ script })
    // Few enough that Firefox, which allows 200 history calls in 10 seconds, refuses none.
    for (const sequence of fc.sample(commands(40), { numRuns: 8, seed: history.length })) {
      const run = `play(${JSON.stringify(sequence)}, Miles.${history}(), () => new Promise((resolve) => setTimeout(resolve, 2)))`
      expect(await page.evaluate(run), JSON.stringify(sequence)).toBeNull()
    }
  },
)
