// Copies the starter out of the checkout, installs the tarballs in it, and uses it as a newcomer would.
import { spawn } from 'node:child_process'
import { cpSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { files, fromRoot, read, serve } from '../browser/support/index.js'
import { launch } from '../browser/support/launch.js'
import { env, pack, packageNames, run, temporaryFolder, writeFiles } from './support/commands.js'

const folder = temporaryFolder()
const app = join(folder, 'app')
const textOf = (file) => readFileSync(join(app, file), 'utf8')

async function edit(file, from, to) {
  // Vite's watcher drops a change that comes within 50 ms of the one before.
  await vi.waitUntil(() => Date.now() - statSync(join(app, file)).mtimeMs > 150)
  writeFiles(app, { [file]: textOf(file).replace(from, to) })
}
const TYPES = 'src/miles-routes.d.ts'

let browser
beforeAll(async () => {
  cpSync(fromRoot('examples/starter'), app, { recursive: true })
  const tarballs = packageNames.map((name) => pack(name, folder))
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs)
  browser = await launch('chromium')
}, 400_000)
afterAll(() => browser?.close())

async function visit(url: string) {
  const page = await browser.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(String(error)))
  await page.goto(url)
  const js = (code: string) => page.evaluate(code)
  const soon = (code: string) => expect.poll(() => js(code), { timeout: 15_000 })
  const heading = (text: string) => soon(`document.querySelector('h1')?.textContent`).toBe(text)
  const follow = (href: string) =>
    js(
      `document.body.appendChild(Object.assign(document.createElement('a'), { href: '${href}' })).click()`,
    )
  return { page, errors, js, soon, heading, follow }
}

async function walk(origin: string) {
  const { page, errors, js, heading, follow } = await visit(origin)
  await heading('Home')
  await js('window.isFirst = true')
  await page.click('a[href="/notes"]')
  await heading('Notes')
  await page.type('input', 'Pack the tent\n')
  await heading('Pack the tent')
  await follow('/notes/9')
  await heading('No such note')
  expect([await js('window.isFirst'), errors]).toEqual([true, []])
  await page.goto(`${origin}/nowhere`)
  await heading('No such page')
  await page.close()
}

describe('built', () => {
  let server
  beforeAll(async () => void (server = await serve()))
  afterAll(() => server.close())
  const built = files(join(app, 'dist'), () => 'index.html')

  test('it type-checks, with the types that it came with, and can be walked', async () => {
    rmSync(join(app, TYPES))
    run(app, 'npm', 'run', 'build')
    expect(textOf(TYPES)).toBe(read(`examples/starter/${TYPES}`))
    server.on('*', built)
    await walk(server.origin)
  })

  test('guarded code loads side by side, and a chunk that is gone gets one page load', async () => {
    const guard = 'export const before = () => true\n'
    writeFiles(app, {
      'src/pages/admin/_layout.ts': guard,
      'src/pages/admin/users.tsx': `${guard}export default () => <h1>Users</h1>`,
    })
    run(app, 'npx', '--no', 'vite', 'build')
    rmSync(join(app, 'src/pages/admin'), { recursive: true })

    // No layout's chunk is answered until the page's has been asked for.
    let release
    const asked = new Promise((resolve) => (release = resolve))
    const loads = () => server.requests.filter(({ path }) => path === '/admin/users').length
    server.requests.length = 0
    server.on('*', async (request) => {
      if (request.path.includes('/users-')) release()
      if (request.path.includes('/_layout-')) await asked
      const isGone = request.path.includes('/users-') && loads() < 2
      return isGone ? { status: 404 } : (built as Function)(request)
    })
    const { page, heading } = await visit(`${server.origin}/admin/users`)
    await expect.poll(loads, { timeout: 15_000 }).toBe(2)
    await page.waitForSelector('h1')
    await heading('Users')
    await page.close()
  })
})

describe('in development', () => {
  let vite
  let origin
  beforeAll(async () => {
    const args = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0']
    vite = spawn(process.execPath, args, { cwd: app, env: { ...env, NO_COLOR: '1' } })
    let output = ''
    vite.stdout.on('data', (chunk) => (output += chunk))
    origin = await vi.waitUntil(() => /http:[^\n]*\d/.exec(output)?.[0], 30_000)
  }, 60_000)
  afterAll(() => vite?.kill())

  test('it can be walked', () => walk(origin))

  test('an edit keeps the state, and one of a loader or guard takes effect at once', async () => {
    const file = 'src/pages/notes/index.tsx'
    const { page, js, soon, heading, errors } = await visit(`${origin}/notes`)
    await heading('Notes')
    await page.type('input', 'half')
    await edit(file, '<h1>Notes', '<h1>All notes')
    await heading('All notes')
    await edit(file, '() => listNotes()', `() => [{ id: '5', text: 'Edited' }]`)
    await soon(`document.querySelector('li').textContent`).toBe('Edited')
    expect(await js(`document.querySelector('input').value`)).toBe('half')

    await js('window.isFirst = true')
    await edit(file, /$/, `export const before = () => void (document.title = 'guarded')`)
    await soon('document.title').toBe('guarded')
    await edit(
      file,
      `() => void (document.title = 'guarded')`,
      `(request) => request.redirect('/')`,
    )
    await heading('Home')
    expect([await js('window.isFirst'), errors]).toEqual([true, []])
    await page.close()
  })

  test('pages come, move and go with no restart', async () => {
    const { page, heading, follow } = await visit(`${origin}/help`)
    await heading('No such page')
    writeFiles(app, { 'src/pages/help.tsx': 'export default () => <h1>Help</h1>' })
    await heading('Help')
    await expect.poll(() => textOf(TYPES)).toContain('"/help"')

    renameSync(join(app, 'src/pages/help.tsx'), join(app, 'src/pages/faq.tsx'))
    await heading('No such page')
    await expect.poll(() => textOf(TYPES).match(/help|faq/g)).toEqual(['faq'])
    await follow('/faq')
    await page.waitForFunction(`document.querySelector('h1')?.textContent === 'Help'`)

    rmSync(join(app, 'src/pages/faq.tsx'))
    await page.waitForFunction(`document.querySelector('h1')?.textContent === 'No such page'`)
    await expect.poll(() => textOf(TYPES)).toBe(read(`examples/starter/${TYPES}`))
    await page.close()
  })

  test("a hand-written lazy route's loader is the new one after an edit", async () => {
    writeFiles(app, {
      'src/Lazy.tsx': `import { useLoaderData } from '@miles-router/react'
        export const loader = () => 'old'
        export default function Lazy() { window.version = 'old'; return <h1>{useLoaderData()}</h1> }`,
    })
    await edit(
      'src/App.tsx',
      '<Route path="*"',
      `<Route path="lazy" lazy={() => import('./Lazy')} />$&`,
    )
    await expect.poll(() => textOf(TYPES)).toContain('"/lazy"')
    const { page, soon, heading, follow } = await visit(`${origin}/lazy`)
    await heading('old')
    await edit('src/Lazy.tsx', /'old'/g, `'new'`)
    await soon('window.version').toBe('new')
    await expect
      .poll(
        async () => {
          await follow('/')
          await heading('Home')
          await follow('/lazy')
          await page.waitForSelector('nav', { hidden: true })
          return page.$eval('h1', ({ textContent }) => textContent)
        },
        { timeout: 15_000 },
      )
      .toBe('new')
  })
})
