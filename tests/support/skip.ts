import { beforeEach, describe } from 'vitest'

/** Declares tests everywhere, and skips them with a reason where they cannot run. */
export function skipUnless(canRun: unknown, reason: string, declare: () => void): void {
  describe('where supported', () => {
    beforeEach(({ skip }) => skip(!canRun, reason))
    declare()
  })
}
