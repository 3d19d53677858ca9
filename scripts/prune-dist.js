// Run in a package. tsc leaves the output of a source that has moved or gone, which would then be packed.
import { existsSync, readdirSync, rmSync } from 'node:fs'

const OUTPUT = /(?<!\.min)\.(js|d\.ts)(\.map)?$/

const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
for (const file of files.filter((name) => OUTPUT.test(name))) {
  const source = `src/${file.replace(OUTPUT, '')}`
  if (!['.ts', '.tsx'].some((type) => existsSync(source + type))) rmSync(`dist/${file}`)
}
