// Installs Miles as a user would, in a new Vite app outside the checkout, and runs the README's example.
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { files, read, serve } from '../browser/support/index.js'
import { launch } from '../browser/support/launch.js'
import {
  freshCopy,
  pack,
  packageNames,
  run,
  temporaryFolder,
  writeFiles,
} from './support/commands.js'
import { publicEntries } from './support/declarations.js'
import { tokensOf } from './support/markdown.js'

const { devDependencies } = JSON.parse(read('package.json'))
const tools = ['react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite']

/** A repository of the files as they are now, committed or not, with nothing built. */
function gitRepository(folder: string): string[] {
  const repository = freshCopy(folder)
  const git = (...args: string[]) => run(repository, 'git', ...args)
  git('init')
  git('add', '.')
  git(
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.test',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Miles',
  )
  return [`git+${pathToFileURL(repository).href}`]
}

/** The page's text before and after a click on its first link, with all that went wrong. */
async function tryOut(dist: string) {
  const [server, browser] = await Promise.all([serve(), launch('chromium')])
  try {
    server.on(
      '*',
      files(dist, () => 'index.html'),
    )
    const page = await browser.newPage()
    const errors: unknown[] = []
    page.on('pageerror', (error) => errors.push(error))
    await page.goto(server.origin)
    const link = await page.waitForSelector('a')
    const before = await page.evaluate(() => document.body.innerText)
    await link!.click()
    await page.waitForFunction((text) => document.body.innerText !== text, {}, before)
    const loads = server.requests.filter(({ headers }) => headers.accept?.includes('text/html'))
    return { errors, hasMoved: page.url() !== `${server.origin}/`, loads: loads.length }
  } finally {
    await Promise.all([browser.close(), server.close()])
  }
}

describe.each([
  ['tarballs', '@miles-router/', (folder) => packageNames.map((name) => pack(name, folder))],
  ['git', 'miles-router/', gitRepository],
])('installed from %s', (_, scope, makeSources) => {
  const folder = temporaryFolder()
  const app = join(folder, 'app')
  const rename = (code: string) => code.replaceAll('@miles-router/', scope)

  test('the README’s example compiles, builds and routes', { timeout: 400_000 }, async () => {
    const example = tokensOf('README.md', 'code').find(({ lang }) => lang === 'tsx')!.text
    writeFiles(app, {
      'package.json': {
        type: 'module',
        dependencies: Object.fromEntries(tools.map((name) => [name, devDependencies[name]])),
      },
      'tsconfig.json': {
        compilerOptions: { strict: true, noEmit: true, module: 'Preserve', jsx: 'react-jsx' },
      },
      'index.html':
        '<!doctype html><div id="root"></div><script type="module" src="/src/main.tsx"></script>',
      'src/main.tsx': rename(example),
      'src/entries.ts': rename(
        publicEntries.map((entry, index) => `export * as entry${index} from '${entry}'`).join('\n'),
      ),
    })
    run(
      app,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      ...makeSources(folder),
    )
    run(app, 'npx', '--no', 'tsc')
    run(app, 'npx', '--no', 'vite', 'build')
    expect(await tryOut(join(app, 'dist'))).toEqual({ errors: [], hasMoved: true, loads: 1 })
  })

  test('every entry loads in Node, over one copy of the engine', () => {
    const script = `
      for (const entry of ${JSON.stringify(publicEntries)}) await import(entry)
      const [engine, react] = [await import('@miles-router/engine'), await import('@miles-router/react')]
      console.log(typeof engine.createApp, engine.createApp === react.createApp)`
    expect(run(app, 'node', '--input-type=module', '-e', rename(script))).toBe('function true\n')
    const installed = readdirSync(join(app, 'node_modules', scope), {
      recursive: true,
      encoding: 'utf8',
    })
    expect(
      installed
        .map((file) => basename(file))
        .filter((file) => file.endsWith('.min.js'))
        .toSorted(),
    ).toEqual(['davis.min.js', 'miles.min.js'])
  })
})
