// npm run fuzz [-- --seconds 60 | --cases 1000000] [--seed 1] [--only urls] [--untimed]
import { readArguments, refuse } from '../../scripts/command-line.js'
import { checkUnpolluted, timing } from './checks.js'
import { createRandom } from './random.js'
import { TARGETS } from './targets.js'

const MOST_FINDS = 10

const text = { type: 'string' }
const options = { seconds: text, cases: text, seed: text, only: text, untimed: { type: 'boolean' } }
const { only, untimed, ...numbers } = readArguments(
  { options },
  `. The options are --${Object.keys(options).join(', --')}`,
).values
for (const [name, given] of Object.entries(numbers)) {
  numbers[name] = Number(given.replace(/[_,]/g, '') || NaN)
  if (!(numbers[name] >= 0)) refuse(`--${name} takes a number, not "${given}"`)
}
const names = only?.split(',') ?? Object.keys(TARGETS)
if (names.some((name) => !Object.hasOwn(TARGETS, name))) {
  refuse(`--only takes some of ${Object.keys(TARGETS).join(', ')}, not "${only}"`)
}
const {
  cases = Infinity,
  seconds = numbers.cases ? Infinity : 30,
  seed = Date.now() % 1e9,
} = numbers

timing.isOn = !untimed
// Odd patterns would set off the warning about routes that can never match.
process.env.NODE_ENV = 'production'
const start = performance.now()
const elapsed = () => (performance.now() - start) / 1000
let done = 0
let finds = 0
for (; done < cases && elapsed() < seconds && finds < MOST_FINDS; done++) {
  const name = names[done % names.length]
  const input = {}
  try {
    await TARGETS[name](createRandom(seed + done), input)
    checkUnpolluted()
  } catch (error) {
    finds++
    console.log(`${JSON.stringify(input)}\n${String(error)}`)
    console.log(`Again: npm run fuzz -- --only ${name} --seed ${seed + done} --cases 1\n`)
  }
}
console.log(`${done} cases from seed ${seed} in ${elapsed().toFixed(0)} s: ${finds} failed`)
process.exitCode = finds ? 1 : 0
