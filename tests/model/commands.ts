import fc from 'fast-check'

export type Command =
  | { type: 'navigate'; to: string; replace: boolean }
  | { type: 'trans' | 'load'; to: string }
  | { type: 'refresh' }
  | { type: 'go'; delta: number }
  | { type: 'submit'; redirect: string | null }
  /** `pick` chooses among the loaders or mutations that are waiting, stale ones included. */
  | { type: 'settleLoader' | 'settleMutation'; pick: number; fails: boolean }
  | { type: 'door'; mode: 'open' | 'halt' | 'redirect' }
  | { type: 'block' | 'extraRoute'; isOn: boolean }

const page = fc.constantFrom(
  '/fast/1',
  '/fast/2',
  '/slow/1',
  '/slow/2',
  '/slow/3',
  '/door',
  '/extra',
  '/none',
)
const rarely = fc.constantFrom(false, false, false, true)
const type = <const Name extends string>(...names: Name[]) => fc.constantFrom(...names)

const command: fc.Arbitrary<Command> = fc.oneof(
  { weight: 6, arbitrary: fc.record({ type: type('navigate'), to: page, replace: rarely }) },
  { weight: 2, arbitrary: fc.record({ type: type('trans'), to: type('/layer/1', '/layer/2') }) },
  {
    weight: 6,
    arbitrary: fc.record({ type: type('go'), delta: fc.constantFrom(-1, -1, -1, 1, 1, -2, 2, -3) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ type: type('submit'), redirect: fc.option(page, { freq: 2 }) }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      type: type('settleLoader', 'settleLoader', 'settleMutation'),
      pick: fc.nat(2),
      fails: rarely,
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ type: type('door'), mode: type('open', 'halt', 'redirect') }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ type: type('block'), isOn: fc.constantFrom(false, false, true) }),
  },
  { weight: 2, arbitrary: fc.record({ type: type('refresh') }) },
  { weight: 1, arbitrary: fc.record({ type: type('load'), to: page }) },
  { weight: 1, arbitrary: fc.record({ type: type('extraRoute'), isOn: fc.boolean() }) },
)

export const commands = (maxLength: number) => fc.array(command, { maxLength, size: 'max' })
