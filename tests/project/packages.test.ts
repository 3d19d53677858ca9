import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { read } from '../browser/support/bundle.js'
import { binary, pack, packageNames, run, temporaryFolder } from './support/commands.js'

describe.each(packageNames)('the packed %s', (name) => {
  const folder = temporaryFolder()
  const packed = (path: string) => join(folder, 'package', path)
  let tarball: string

  beforeAll(() => {
    tarball = pack(name, folder)
    run(folder, 'tar', '-xzf', tarball)
  }, 60_000)

  test('passes publint', () => {
    expect(run(folder, binary('publint'), tarball, '--strict')).toContain('All good')
  })

  test('has the right types for Node and for bundlers', () => {
    // A classic script is for a script tag, and has no types to import.
    const scripts = ['--exclude-entrypoints', 'davis.min.js', 'miles.min.js']
    const report = run(folder, binary('attw'), tarball, '--profile', 'esm-only', ...scripts)
    expect(report).toContain(`@miles-router/${name}`)
  })

  test('has a README and the licence, and no dependency on the workspace', () => {
    expect(readFileSync(packed('README.md'), 'utf8')).toContain(`# @miles-router/${name}`)
    expect(readFileSync(packed('LICENSE'), 'utf8')).toBe(read('LICENSE'))
    expect(readFileSync(packed('package.json'), 'utf8')).not.toContain('workspace:')
  })

  test('has a source map for each file, with its sources', () => {
    const built = readdirSync(packed('dist'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(js|ts)$/.test(file))
      .map((file) => packed(`dist/${file}`))
    expect(built).not.toEqual([])
    for (const file of built) {
      const { sources, sourcesContent } = JSON.parse(readFileSync(`${file}.map`, 'utf8'))
      const missing = sources.filter(
        (source, index) => !sourcesContent?.[index] && !existsSync(join(dirname(file), source)),
      )
      expect(missing).toEqual([])
    }
  })
})
