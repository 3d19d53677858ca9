import { copyAttribute, trusted } from '../support/trusted.js'

const CLASSIC_TYPE = /^\s*((text|application)\/(x-)?(java|ecma)script)?\s*$/i

export const typeOf = (script: Element): string =>
  script.getAttribute('type')?.trim().toLowerCase() ?? ''
export const isClassic = (script: Element): boolean => CLASSIC_TYPE.test(typeOf(script))
export const isModule = (script: Element): boolean => typeOf(script) === 'module'
export const isExternal = (script: Element): boolean => script.hasAttribute('src')
export const isDeferred = (script: Element): boolean =>
  isModule(script) || (isExternal(script) && script.hasAttribute('defer'))

/** Data blocks stay as they are. A browser that has modules ignores `nomodule` scripts. */
export const isRunnable = (script: Element): boolean =>
  isClassic(script) ? !script.hasAttribute('nomodule') : /^(module|importmap)$/.test(typeOf(script))

const whenDone = (script: Element): Promise<unknown> =>
  new Promise((resolve) => {
    for (const type of ['load', 'error']) script.addEventListener(type, resolve)
  })

const STARTED = 'miles:module'

/** An inline module fires no `load`, so it is made to say when its imports have run, or it has failed. */
function whenStarted(script: Element): Promise<unknown> {
  const listeners = new AbortController()
  const { signal } = listeners
  return new Promise((resolve) => {
    script.addEventListener('error', resolve)
    for (const type of [STARTED, 'error', 'securitypolicyviolation']) {
      window.addEventListener(type, resolve, { signal })
    }
  }).then(() => listeners.abort())
}

/** For a module whose text has to stay as it is: an empty script in line behind it. Firefox keeps no such line. */
function afterModules(): Promise<unknown> {
  const last = document.createElement('script')
  last.async = false
  last.src = trusted('createScriptURL', 'data:text/javascript,')
  document.head.append(last)
  return whenDone(last).then(() => last.remove())
}

/** Runs a parsed script, which is inert, by way of a copy. Gives a promise if the next must wait. */
export function runScript(
  inert: Element,
  url: string | undefined,
  isHashed: boolean,
): Promise<unknown> | undefined {
  const script = document.createElementNS(inert.namespaceURI, 'script') as HTMLScriptElement
  for (const attribute of inert.attributes) {
    if (attribute.name !== 'src') copyAttribute(attribute, script)
  }
  if (url) script.setAttribute('src', trusted('createScriptURL', url))
  // The nonce that the server wrote for that response. This document's is never lent.
  script.nonce = (inert as HTMLScriptElement).nonce
  script.async = inert.hasAttribute('async')
  const isAwaited = !script.async && script instanceof HTMLScriptElement
  const signals = isAwaited && !url && isModule(inert) && !isHashed
  const signal = signals ? `window.dispatchEvent(new window.Event('${STARTED}'));` : ''
  script.textContent = trusted('createScript', signal + inert.textContent)
  const started = signals && whenStarted(script)
  if (inert.ownerDocument === document) inert.replaceWith(script)
  else document.head.append(script)

  if (!isAwaited) return undefined
  if (url && typeOf(script) !== 'importmap') return whenDone(script)
  return isModule(script) ? started || afterModules() : undefined
}
