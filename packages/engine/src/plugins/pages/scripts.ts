import { absolute, type Parsed } from './parse.js'

const CLASSIC_TYPE = /^\s*((text|application)\/(x-)?(java|ecma)script)?\s*$/i

/** Decides which scripts of a fetched page run, and runs them. */
export interface Scripts {
  /** Takes the scripts that are in the document now to have run. */
  adopt(): void
  /** Call it before the swap. It gives the function that runs the page's scripts after it. */
  plan(page: Parsed): (signal: AbortSignal) => Promise<void>
}

const typeOf = (script: Element): string => script.getAttribute('type')?.trim().toLowerCase() ?? ''
const isModule = (script: Element): boolean => typeOf(script) === 'module'
const isExternal = (script: Element): boolean => script.hasAttribute('src')

function keyOf(script: Element, base: string): string {
  return isExternal(script) ? absolute(script.getAttribute('src')!, base) : ` ${script.textContent}`
}

/** Data blocks stay as they are. A browser that has modules ignores `nomodule` scripts. */
function isRunnable(script: Element): boolean {
  return CLASSIC_TYPE.test(typeOf(script))
    ? !script.hasAttribute('nomodule')
    : ['module', 'importmap'].includes(typeOf(script))
}

const isDeferred = (script: Element): boolean =>
  isModule(script) || (isExternal(script) && script.hasAttribute('defer'))

/** Runs a parsed script, which is inert, by way of a copy. Gives a promise if the next must wait. */
function run(inert: Element, base: string): Promise<unknown> | undefined {
  const script = document.createElementNS(inert.namespaceURI, 'script') as HTMLScriptElement
  for (const attribute of inert.attributes) script.setAttributeNode(attribute.cloneNode() as Attr)
  if (isExternal(inert)) script.setAttribute('src', keyOf(inert, base))
  // The nonce that the server wrote for that response. This document's is never lent.
  script.nonce = (inert as HTMLScriptElement).nonce
  script.textContent = inert.textContent
  script.async = inert.hasAttribute('async')
  const isAwaited =
    isExternal(script) &&
    !script.async &&
    script instanceof HTMLScriptElement &&
    typeOf(script) !== 'importmap'
  const done = new Promise((resolve) => {
    for (const type of ['load', 'error']) script.addEventListener(type, resolve)
  })
  if (inert.ownerDocument === document) inert.replaceWith(script)
  else document.head.append(script)
  return isAwaited ? done : undefined
}

/** `starter` is the script that sets up the router, which must never run again. */
export function createScripts(starter: Element | null): Scripts {
  const hasRun = new Set<string>()
  /** The first page's libraries and modules, among which the router is. */
  const foundations = new Set<string>()
  const starterKey = starter && keyOf(starter, document.baseURI)

  return {
    adopt() {
      for (const script of document.querySelectorAll('script')) {
        const key = keyOf(script, document.baseURI)
        hasRun.add(key)
        if (isExternal(script) || isModule(script)) foundations.add(key)
      }
    },

    plan({ document: page, selector, base }) {
      const region = page.querySelector(selector)!
      const scripts = Array.from(page.querySelectorAll('script'))
        .filter(isRunnable)
        .map((script) => {
          const key = keyOf(script, base)
          const isInside = region.contains(script)
          const repeats =
            isInside &&
            key !== starterKey &&
            !script.hasAttribute('data-once') &&
            !(region === page.body && foundations.has(key))
          return { script, key, isInside, repeats }
        })
        .sort((a, b) => +isDeferred(a.script) - +isDeferred(b.script))

      return async (signal) => {
        for (const { script, key, isInside, repeats } of scripts) {
          if (signal.aborted) return
          // An earlier script may have removed this one.
          if ((!repeats && hasRun.has(key)) || (isInside && !script.isConnected)) continue
          if (!repeats) hasRun.add(key)
          await run(script, base)
        }
      }
    },
  }
}
