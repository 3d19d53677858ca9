// Follows an app's links from its root, and writes each page to a file.
import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inspect } from 'node:util'
import type { DocumentServer } from '../host.js'
import { createFileClaims, fileOfPage, namesIn, NOT_FOUND_FILE, ORIGIN } from './files.js'
import { linksIn, redirectPage } from './html.js'

/** Links that never end, as a calendar's, stop here. */
const MAX_PAGES = 20_000
const MAX_FAILURES = 10
const MAX_REDIRECTS = 20
/** So many pages wait for their data side by side. */
const AT_ONCE = 8
/** A route such as `/:slug` may take the first, and is unlikely to take the second. */
const MISSING_PATHS = [NOT_FOUND_FILE, '404/'.repeat(8) + NOT_FOUND_FILE]

export interface Site {
  /** The folder of the browser's build, which gets the pages. */
  folder: string
  publicDir: string
  /** A path that ends in a slash. */
  base: string
  /** Where to start besides the root, within the base. */
  paths: readonly string[]
}

interface Page {
  path: string
  file: string
  /** How it was found, like "linked from /notes". */
  source: string
  redirectsTo?: Page | undefined
}

interface Answer {
  status: number
  html: string
  target: URL | undefined
}

function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile()
  } catch {
    // A part of the path is a file, or is too long.
    return false
  }
}

function readable(path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}

/** Gives the number of pages, or throws an error that lists those that failed. */
export async function crawl(
  server: DocumentServer,
  { folder, publicDir, base, paths }: Site,
  onProgress: (done: number, found: number) => void,
): Promise<number> {
  const pages = new Map<string, Page>()
  const queue: Page[] = []
  const seen = new Map<string, Page | undefined>()
  const failures: string[] = []
  const claim = createFileClaims()
  let done = 0
  let isOverLimit = false

  const isPublic = (file: string): boolean => !!publicDir && isFile(join(publicDir, file))
  const isInSite = ({ origin, pathname }: URL): boolean =>
    origin === ORIGIN && `${pathname}/`.startsWith(base)
  const fileOf = (url: URL): string | undefined =>
    isInSite(url) ? fileOfPage(url.pathname.slice(base.length)) : undefined

  function fail({ path, source }: Omit<Page, 'file'>, error: unknown): undefined {
    failures.push(`${readable(path)}, ${source}, ${(error as Error).message}`)
  }

  function addPage(path: string, source: string): Page | undefined {
    const names = namesIn(path.slice(base.length))
    if (!names) throw new Error('has a path that cannot be a file within the output folder')
    const name = names.join('/')
    // An index.html in the folder may be one that was written just now.
    const isAsset = names.at(-1) === 'index.html' ? isPublic(name) : isFile(join(folder, name))
    if (isAsset || name === NOT_FOUND_FILE) return undefined
    const file = [...names, 'index.html'].join('/')
    if (pages.has(file)) return pages.get(file)
    isOverLimit = pages.size >= MAX_PAGES
    if (isOverLimit) throw new Error(`is over the limit of ${MAX_PAGES} pages`)
    claim(file, readable(path))
    const page = { path, file, source }
    pages.set(file, page)
    queue.push(page)
    return page
  }

  function add(url: URL, source: string): Page | undefined {
    const path = url.pathname
    if (!isInSite(url)) return undefined
    if (seen.has(path)) return seen.get(path)
    try {
      seen.set(path, addPage(path, source))
    } catch (error) {
      seen.set(path, fail({ path, source }, error))
    }
    return seen.get(path)
  }

  async function ask(url: URL): Promise<Answer> {
    const errors: unknown[] = []
    const onError = (error: unknown): void => void errors.push(error)
    try {
      const response = await server.respondFor({ isStatic: true, onError }, new Request(url))
      const { status, headers } = response
      const location = status >= 300 && status < 400 && headers.get('location')
      const html = await response.text()
      if (!errors.length)
        return { status, html, target: location ? new URL(location, url) : undefined }
    } catch (error) {
      onError(error)
    }
    throw new Error(`failed: ${inspect(errors[0])}`)
  }

  function write(page: Page, { html, target }: Answer): void {
    const name = readable(page.path)
    if (target) {
      page.redirectsTo = add(target, `to which ${name} redirects`)
      html = redirectPage(
        target.origin === ORIGIN
          ? target.href.slice(ORIGIN.length).replace(/^\/\//, '/.//')
          : target.href,
      )
    } else {
      // A file server has the page at its folder's URL.
      const here = new URL(
        page.file === NOT_FOUND_FILE ? base : page.path.replace(/\/?$/, '/'),
        ORIGIN,
      )
      for (const href of linksIn(html)) {
        if (seen.has(href) && href.startsWith('/')) continue
        if (URL.canParse(href, here.href)) add(new URL(href, here), `linked from ${name}`)
      }
    }
    try {
      mkdirSync(dirname(join(folder, page.file)), { recursive: true })
      writeFileSync(join(folder, page.file), html)
    } catch (error) {
      throw new Error(`cannot be written: ${(error as Error).message}`, { cause: error })
    }
  }

  async function renderPage(page: Page): Promise<void> {
    let answer = await ask(new URL(ORIGIN + page.path))
    // A redirect that only adds a slash or a query leads to this same file.
    for (let count = 0; answer.target && fileOf(answer.target) === page.file; count++) {
      if (count === MAX_REDIRECTS) throw new Error('redirects in a circle')
      answer = await ask(answer.target)
    }
    const { status, target } = answer
    if (isPublic(page.file)) {
      if (status === 404) return
      throw new Error(`would share ${page.file} with the public folder`)
    }
    if (status === 404 && page === queue[0]) {
      throw new Error(
        base === '/'
          ? "leads nowhere. It needs a route, and the provider's base must be /, even if Vite's names a host."
          : 'leads nowhere. Give the provider base={import.meta.env.BASE_URL}.',
      )
    }
    if (status === 404) throw new Error('leads nowhere')
    if (!target && status !== 200) throw new Error(`has the status ${status}`)
    write(page, answer)
  }

  async function renderNotFound(page: Page): Promise<void> {
    let answer: Answer | undefined
    for (const path of MISSING_PATHS) {
      // The loader of a route that takes the path may fail on it.
      const isLast = path === MISSING_PATHS.at(-1)
      const asked = ask(new URL(base + path, ORIGIN))
      answer = await (isLast ? asked : asked.catch(() => undefined))
      if (answer?.status === 404) break
    }
    write(page, answer!)
  }

  async function renderQueue(): Promise<void> {
    const running = new Set<Promise<void>>()
    while (!isOverLimit && failures.length < MAX_FAILURES && done < queue.length) {
      const page = running.size < AT_ONCE && queue[done + running.size]
      if (!page) {
        await Promise.race(running)
        continue
      }
      const task: Promise<void> = (page.file === NOT_FOUND_FILE ? renderNotFound : renderPage)(page)
        .catch((error: unknown) => fail(page, error))
        .then(() => {
          running.delete(task)
          onProgress(++done, queue.length)
        })
      running.add(task)
      // React lets go of a render only in the next task.
      await new Promise(setImmediate)
    }
    await Promise.all(running)
  }

  function findCircle(): void {
    for (const page of queue) {
      let next = page.redirectsTo
      for (let count = 0; next && count < MAX_REDIRECTS; count++) next = next.redirectsTo
      if (next) return fail(page, new Error('redirects in a circle'))
    }
  }

  claim(NOT_FOUND_FILE, 'the page for what is not found')
  add(new URL(base, ORIGIN), 'the root')
  for (const path of paths) {
    const url = new URL(ORIGIN + base + path.slice(1))
    const source = 'listed in `prerender`'
    if (isInSite(url)) add(url, source)
    else fail({ path, source }, new Error('is outside the base'))
  }
  if (!isPublic(NOT_FOUND_FILE))
    queue.push({
      path: base + NOT_FOUND_FILE,
      file: NOT_FOUND_FILE,
      source: 'for what is not found',
    })
  await renderQueue()
  findCircle()
  if (!failures.length) return done
  throw new Error(`Prerendering failed.\n\n${failures.slice(0, MAX_FAILURES).join('\n\n')}\n`)
}
