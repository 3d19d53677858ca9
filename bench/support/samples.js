/** The median of some samples, and the quartiles around it. */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (fraction) => {
    const position = (sorted.length - 1) * fraction
    const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]]
    return below + (above - below) * (position % 1)
  }
  return { median: at(0.5), low: at(0.25), high: at(0.75) }
}

/**
 * Samples each contender once a round, starting each round one further on, so that no contender
 * always meets the machine in the same state. `sample` gives a number, several, or none.
 */
export async function inRotation(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length]
      samples[name].push(...[await sample(name, round)].flat())
    }
  }
  return Object.fromEntries(names.map((name) => [name, summarise(samples[name])]))
}

/** The names that `--only` gives, or all of them. Throws if a measure has no such contender. */
export function choose(contenders, only = Object.keys(contenders)) {
  const unknown = only.find((name) => !Object.hasOwn(contenders, name))
  if (unknown === undefined) return only
  throw new Error(
    `No contender is called "${unknown}". There are: ${Object.keys(contenders).join(', ')}`,
  )
}
