import { memoryHistory } from '@miles-router/react'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { commands } from '../../../tests/model/commands.js'
import { play } from '../../../tests/model/play.js'

// MODEL_RUNS=20000 MODEL_SEED=2 makes a long run.
const { MODEL_RUNS = '200', MODEL_SEED = '1' } = process.env

test(
  'URL, snapshot and screen agree with a simple model',
  { timeout: +MODEL_RUNS * 400 },
  async () => {
    // React runs on its own scheduler here, as it does in a browser.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    const tick = () => new Promise((resolve) => setImmediate(resolve))
    await fc.assert(
      fc.asyncProperty(commands(40), async (sequence) => {
        expect(await play(sequence, memoryHistory(), tick)).toBeNull()
      }),
      {
        numRuns: +MODEL_RUNS,
        seed: +MODEL_SEED,
        interruptAfterTimeLimit: +MODEL_RUNS * 300,
        markInterruptAsFailure: true,
      },
    )
  },
)
