// Copies the starter out of the checkout, installs the tarballs in it, and uses it as a newcomer would.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { files, fromRoot, read, serve } from '../browser/support/index.js'
import { launch } from '../browser/support/launch.js'
import { serveFolder } from './support/file-host.js'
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

/** Runs `vite` with a command, and gives its address. */
async function startVite(...command: string[]) {
  const args = ['node_modules/vite/bin/vite.js', ...command, '--host', '127.0.0.1', '--port', '0']
  const child = spawn(process.execPath, args, { cwd: app, env: { ...env, NO_COLOR: '1' } })
  const closed = once(child, 'close')
  let output = ''
  child.stdout.on('data', (chunk) => (output += chunk))
  const origin = await vi.waitUntil(() => /http:[^\n]*\d/.exec(output)?.[0], 30_000)
  return { origin, stop: () => (child.kill(), closed) }
}

async function visit(url: string) {
  const page = await browser.newPage()
  const errors: string[] = []
  page.on('console', (message) => {
    // The browser itself reports a document whose status is 404.
    const isStatus = message.text().includes('404') && message.location().url === page.url()
    if (/error|warn/.test(message.type()) && !isStatus) errors.push(message.text())
  })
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

const isHydrated = (page) =>
  page.waitForFunction(`Object.keys(document.querySelector('h1')).join().includes('__react')`)

async function walk(origin: string) {
  const { page, errors, js, heading, follow } = await visit(origin)
  await heading('Home')
  await isHydrated(page)
  await js('window.isFirst = true')
  await page.click('a[href$="/notes"]')
  await heading('Notes')
  await page.type('input', 'Pack the tent\n')
  await heading('Pack the tent')
  await follow(`${origin}/notes/9`)
  await heading('No such note')
  expect([await js('window.isFirst'), errors]).toEqual([true, []])
  await page.goto(`${origin}/nowhere`)
  await heading('No such page')
  await isHydrated(page)
  expect(errors).toEqual([])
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
    vite = await startVite()
    origin = vite.origin
  }, 60_000)
  afterAll(() => vite?.stop())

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

/** Starts from the starter as it comes, with the options of a row in its README. */
function configure(row: string, more = '') {
  const options = RegExp(`${row} +\\| \`(.*?)\``).exec(textOf('README.md'))![1]
  rmSync(join(app, 'src'), { recursive: true })
  cpSync(fromRoot('examples/starter'), app, { recursive: true })
  for (const file of ['index.html', 'src/main.tsx']) rmSync(join(app, file))
  const config = textOf('vite.config.ts').replace('miles({', `$&${options},`)
  writeFiles(app, { 'vite.config.ts': config.replace('plugins:', `${more}$&`) })
}

async function readWithNoScript(origin: string, hasServer: boolean) {
  const page = await browser.newPage()
  await page.setJavaScriptEnabled(false)
  const seen = () =>
    page.evaluate(() => [document.title, getComputedStyle(document.body).maxWidth].join())
  for (const [path, title] of [
    ['/', 'Home'],
    ['/notes/1', 'Buy a map'],
    ['/nowhere', 'No such page'],
    ['/notes', 'Notes'],
  ]) {
    await page.goto(origin + path)
    expect(await seen()).toBe(`${title},576px`)
  }
  if (hasServer) {
    await Promise.all([page.waitForNavigation(), page.type('input[name=text]', 'Boil water\n')])
    expect(await seen()).toBe('Boil water,576px')
  }
  await page.close()
}

describe('with a document, in development', () => {
  let vite
  beforeAll(async () => {
    configure('from a server')
    writeFiles(app, {
      'src/pages/red.tsx': `import styles from '../red.module.css'
        export default function Red() { return <h1 className={styles.red}>Red</h1> }`,
      'src/red.module.css': '.red { color: rgb(255, 0, 0) }',
      'src/pages/broken.tsx': `export function loader(): string {
          throw new Error('No database')
        }
        export const errorElement = <h1>Sorry</h1>
        export default function Broken() { return <h1>Mended</h1> }`,
    })
    vite = await startVite()
  }, 60_000)
  afterAll(() => vite?.stop())

  test('it can be walked, and read with no script', async () => {
    await readWithNoScript(vite.origin, true)
    await walk(vite.origin)
  })

  test('an edit of a page, a stylesheet or the document shows, also in the next response', async () => {
    const { page, js, soon, heading, errors } = await visit(`${vite.origin}/red`)
    const color = `getComputedStyle(document.querySelector('h1')).color`
    const served = async () => (await fetch(`${vite.origin}/red`)).text()
    expect(await served()).toMatch(/style\.css.*red\.module\.css/)
    await isHydrated(page)
    await js('window.isFirst = true')
    await edit('src/pages/red.tsx', '>Red<', '>Blue<')
    await heading('Blue')
    await edit('src/style.css', '36rem', '30rem')
    await soon('getComputedStyle(document.body).maxWidth').toBe('480px')
    await edit('src/red.module.css', '255, 0, 0', '0, 0, 255')
    await soon(color).toBe('rgb(0, 0, 255)')
    await edit('src/Document.tsx', '"en"', '"de"')
    await soon('document.documentElement.lang').toBe('de')
    expect(await served()).toMatch(/lang="de".*style\.css.*red\.module\.css.*>Blue</)
    expect([await js('window.isFirst'), errors]).toEqual([true, []])
    await page.close()
  })

  test('an error on the server is in the overlay, with its place, until it is mended', async () => {
    const { page, soon } = await visit(`${vite.origin}/broken`)
    const overlay = `document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? ''`
    const shows = (text) => page.waitForFunction(`(${overlay}).includes('${text}')`)
    await soon(overlay).toMatch(/No database[^]*src\/pages\/broken\.tsx:2:17/)
    await edit('src/pages/broken.tsx', /throw.*/, `return ''`)
    await page.waitForFunction(`document.querySelector('h1')?.textContent === 'Mended'`)

    await edit(
      'src/Document.tsx',
      '  return (',
      `  if (import.meta.env.SSR) throw new Error('No shell')\n$&`,
    )
    await expect.poll(async () => (await fetch(vite.origin)).status).toBe(500)
    await page.goto(vite.origin)
    await shows('src/Document.tsx:6:')
    await edit('src/Document.tsx', /.*No shell.*/, '')
    await page.waitForFunction(`document.querySelector('h1')?.textContent === 'Home'`)
    await page.close()
  })
})

test('built with a document, it can be walked, and read with no script', async () => {
  configure('from a server')
  run(app, 'npm', 'run', 'build')
  const { origin, stop } = await startVite('preview')
  onTestFinished(stop)
  await readWithNoScript(origin, true)
  await walk(origin)
})

test('prerendered under a base, it hydrates behind a plain file server and loads nothing again', async () => {
  configure('static files', `base: '/site/',`)
  writeFiles(app, {
    'src/pages/café.tsx': `import { Link, useLoaderData } from '@miles-router/react'
      export const loader = () => (typeof window === 'undefined' ? 'From the build' : 'Again')
      export default () => <h1>{useLoaderData<string>()}<Link to="/café" /></h1>`,
  })
  await edit('vite.config.ts', 'prerender: true', `prerender: ['/café']`)
  run(app, 'npx', '--no', 'vite', 'build')
  const host = await serveFolder(join(app, 'dist/client'), '/site/')
  await readWithNoScript(`${host.origin}/site`, false)
  await walk(`${host.origin}/site`)

  for (const path of ['café', 'café/', 'caf%c3%a9/']) {
    host.requests.length = 0
    const { page, js, errors } = await visit(`${host.origin}/site/${path}`)
    await isHydrated(page)
    await page.waitForNetworkIdle({ idleTime: 100 })
    const documents = host.requests.filter((request) => !request.path.includes('/assets/'))
    const text = await js(`document.querySelector('h1').textContent`)
    expect([text, documents.length, errors]).toEqual(['From the build', 1, []])
    await page.close()
  }
})
