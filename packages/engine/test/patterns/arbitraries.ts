import fc from 'fast-check'

export const seeded = { seed: 20_240_229, numRuns: 1500 }

/**
 * Joins segments into a pattern, numbering each `N` so that no name repeats.
 * A pattern with several wildcards is refused unless each has a segment to itself.
 */
export function acceptedPatternsOf(segments: string[], maxLength = 3) {
  return fc
    .array(fc.constantFrom(...segments), { maxLength })
    .map((chosen) => {
      let count = 0
      return chosen.join('').replace(/N/g, () => `p${count++}`) || '/'
    })
    .filter((source) => !(/\*.*\*/.test(source) && /-\*|\*\w+\./.test(source)))
}

export function pathsOf(parts: string[], maxLength = 4) {
  return fc
    .tuple(fc.array(fc.constantFrom(...parts), { maxLength }), fc.constantFrom('', '', '', '/'))
    .map(([chosen, end]) => `/${chosen.join('/')}${chosen.length ? end : ''}`)
}

export const anyPattern = acceptedPatternsOf(
  '/a /a /b /B /é /ar /c4 / /:N /:N /:N? /:N(\\d+) /(a|1) /:N.:N /a-:N /:N* /:N+ /*N /* {/b}'.split(
    ' ',
  ),
).filter((source) => !source.startsWith('//'))

export const anyPath = pathsOf(
  'a a a b b B ar C4 %61 1 a.b a-1 é %C3%A9 e%CC%81 a%2Fb 50% '.split(' '),
)

export const anyOptions = fc.record({ caseSensitive: fc.boolean(), strictSlash: fc.boolean() })
