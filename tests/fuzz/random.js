/** Seeded choices. Each case has a generator of its own, so that one can be run again alone. */
export function createRandom(seed) {
  let state = seed
  function below(limit) {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) % limit
  }
  const pick = (choices) => choices[below(choices.length)]
  const anyCharacter = () => String.fromCharCode(below(pick([0x80, 0x400, 0x10000])))

  return {
    below,
    pick,
    /** Up to `most` tokens, with any character at all in the place of one in twenty. */
    text: (tokens, most) =>
      Array.from({ length: below(most + 1) }, () =>
        below(20) ? pick(tokens) : anyCharacter(),
      ).join(''),
  }
}
