import { declaredBy } from './declarations.js'
import { actAsLoading } from './loading.js'
import { absolute, type Parsed } from './parse.js'
import { needsOwnNonce } from './policy.js'
import {
  isClassic,
  isDeferred,
  isExternal,
  isModule,
  isRunnable,
  runScript,
  typeOf,
} from './run-script.js'

/** Decides which scripts of a fetched page run, and runs them. */
export interface Scripts {
  /** Takes the scripts that are in the document now to have run. */
  adopt(): void
  /** Whether a page's scripts could not run here as they would in a document of their own. */
  clash(page: Parsed): boolean
  /** Call it before the swap. It gives the function that runs the page's scripts after it. */
  plan(page: Parsed): (signal: AbortSignal) => Promise<void>
}

/** A script of a fetched page. */
interface Found {
  script: Element
  /** Its URL, or its text after a space. */
  key: string
  url: string | undefined
  isInside: boolean
  /** It runs on every visit. */
  repeats: boolean
}

function keyOf(script: Element, base: string): string {
  return isExternal(script) ? absolute(script.getAttribute('src')!, base) : ` ${script.textContent}`
}

/** A bundle's URL, less what changes from one build to the next. */
function stemOf(url: string): string {
  const path = url.split(/[?#]/)[0]!
  const name = path.lastIndexOf('/')
  return (path.slice(0, name) + path.slice(name).split(/[-.]/)[0]!).replace(/\d+/g, '')
}

const namesOf = (script: Element): string[] =>
  isClassic(script) && !isExternal(script) ? declaredBy(script.textContent) : []

/** `starter` is the script that sets up the router, which must never run again. */
export function createScripts(starter: Element | null, selector = '#app'): Scripts {
  const hasRun = new Set<string>()
  /** The first page's libraries and modules, among which the router is. */
  const foundations = new Set<string>()
  /** Those of them that the server wrote for the whole site, as far as can be told. */
  const bundles = new Set<string>()
  const declared = new Set<string>()
  const starterKey = starter && keyOf(starter, document.baseURI)
  let visits = 0

  function note(script: Element, key: string): void {
    if (!hasRun.has(key)) for (const name of namesOf(script)) declared.add(name)
    hasRun.add(key)
  }

  function find({ document: page, region, base }: Parsed): Found[] {
    return Array.from(page.querySelectorAll('script'))
      .filter(isRunnable)
      .map((script) => {
        const key = keyOf(script, base)
        const isInside = region.contains(script)
        const repeats =
          isInside &&
          key !== starterKey &&
          !script.hasAttribute('data-once') &&
          !(region === page.body && foundations.has(key))
        return { script, key, url: isExternal(script) ? key : undefined, isInside, repeats }
      })
  }

  const isDue = ({ key, repeats }: Found): boolean => repeats || !hasRun.has(key)

  /** Gives a test for whether a URL is another build of a script that is live, and not on a page. */
  function rebuildsAmong(found: Found[]): (url: string | undefined) => boolean {
    const keys = new Set(found.map(({ key }) => key))
    const gone = new Set([...hasRun].filter((key) => key[0] !== ' ' && !keys.has(key)).map(stemOf))
    return (url) => !!url && !hasRun.has(url) && gone.has(stemOf(url))
  }

  /** Whether a script belongs to the site around the region. Where that is the body, any may. */
  const isShared = ({ isInside }: Found, page: Parsed): boolean =>
    !isInside || page.selector === 'body'

  return {
    adopt() {
      const region = document.querySelector(selector)
      for (const script of Array.from(document.querySelectorAll('script')).filter(isRunnable)) {
        const key = keyOf(script, document.baseURI)
        note(script, key)
        if (isExternal(script) || isModule(script)) foundations.add(key)
        // What a script adds is async, unless it says otherwise.
        if (isExternal(script) && !script.async && !region?.contains(script)) bundles.add(key)
      }
    },

    clash(page) {
      const found = find(page)
      const isRebuild = rebuildsAmong(found)
      const lacksBundle = [...bundles].some((url) => !found.some(({ key }) => key === url))
      return found.filter(isDue).some((one) => {
        const { script, key, url } = one
        const isNew = !hasRun.has(key)
        const replacesBundle =
          url && isNew && (isRebuild(url) || (lacksBundle && !script.hasAttribute('async')))
        return (
          (replacesBundle && isShared(one, page)) ||
          (isNew && typeOf(script) === 'importmap') ||
          needsOwnNonce(script, page.policies, url) ||
          namesOf(script).some((name) => declared.has(name)) ||
          /\bdocument\.write(ln)?\(/.test(script.textContent)
        )
      })
    },

    plan(page) {
      const found = find(page)
      const isRebuild = rebuildsAmong(found)
      const isHashed = page.policies.some((policy) => /'sha\d+-/i.test(policy))
      // Only a page that could not be loaded brings a new build here. The old one serves it.
      const scripts = found
        .filter((one) => isDue(one) && !(isShared(one, page) && isRebuild(one.url)))
        .sort((a, b) => +isDeferred(a.script) - +isDeferred(b.script))

      return async (signal) => {
        if (!scripts.length) return
        const finish = actAsLoading()
        const abandon = (): void => finish(false)
        signal.addEventListener('abort', abandon)
        try {
          for (const one of scripts) {
            const { script, key, url, isInside } = one
            if (signal.aborted) return
            // An earlier script may have removed this one.
            if (!isDue(one) || (isInside && !script.isConnected)) continue
            // A module runs once for each URL, and a fragment makes that another with no new request.
            const isRerun = url && isModule(script) && hasRun.has(key)
            note(script, key)
            const running = runScript(script, isRerun ? `${url}#${++visits}` : url, isHashed)
            if (running) await running
          }
        } finally {
          signal.removeEventListener('abort', abandon)
          finish(!signal.aborted)
        }
      }
    },
  }
}
