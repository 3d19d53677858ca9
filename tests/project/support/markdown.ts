import { readdirSync } from 'node:fs'
import { marked, type Token } from 'marked'
import { fromRoot, read } from '../../browser/support/bundle.js'
import { packageNames } from './commands.js'

/** Every page of the manual, from the repository's root. */
export const pages = [
  'README.md',
  'apps/demo/README.md',
  'examples/starter/README.md',
  'tests/README.md',
  ...packageNames.map((name) => `packages/${name}/README.md`),
  ...readdirSync(fromRoot('docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

/** A page's tokens of one type, at any depth. */
export function tokensOf<Type extends Token['type']>(page: string, type: Type) {
  const tokens: Token[] = []
  void marked.walkTokens(marked.lexer(read(page)), (token) => void tokens.push(token))
  return tokens.filter((token) => token.type === type) as Extract<Token, { type: Type }>[]
}
