// One escaped character of well-formed UTF-8, by table 3-7 of the Unicode standard. Matching only
// these means that decoding cannot throw, so a URL full of bad escapes costs no more than others.
const ESCAPED_CHARACTER =
  /%[0-7][\da-f]|%(?:c[2-9a-f]|d[\da-f]|(?:e0%[ab]|ed%[89]|e[1-9abcef]%[89ab]|(?:f0%[9ab]|f[1-3]%[89ab]|f4%8)[\da-f]%[89ab])[\da-f])%[89ab][\da-f]/gi

/** Percent-decodes `text` once. A bad escape stays as it was written. */
export function decode(
  text: string,
  decodeCharacter: (escaped: string) => string = decodeURIComponent,
): string {
  return text.includes('%') ? text.replace(ESCAPED_CHARACTER, decodeCharacter) : text
}
