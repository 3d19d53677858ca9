// Parsing runs and loads nothing. `bringIn` then makes the nodes the page's.
import { withScriptsOn } from './noscript.js'
import { trusted } from './trusted.js'

/** Parses a whole page. Throws where Trusted Types forbid it. */
export const parseDocument = (source: string): Document =>
  withScriptsOn(source, (text) => {
    const html = trusted('createHTML', text)
    return Document.parseHTMLUnsafe?.(html) ?? new DOMParser().parseFromString(html, 'text/html')
  })

/** Parses a part of a page. */
export const parseFragment = (source: string): DocumentFragment =>
  withScriptsOn(source, (text) => {
    const template = document.createElement('template')
    const html = trusted('createHTML', text)
    if (template.setHTMLUnsafe) template.setHTMLUnsafe(html)
    else template.innerHTML = html
    return template.content
  })

function revive(root: ParentNode): void {
  // Older parsers leave these as templates.
  for (const template of root.querySelectorAll<HTMLTemplateElement>('template[shadowrootmode]')) {
    try {
      const mode = template.getAttribute('shadowrootmode') as ShadowRootMode
      const shadow = template.parentElement!.attachShadow({ mode })
      shadow.append(template.content)
      template.remove()
      revive(shadow)
    } catch {
      // What can have no shadow root keeps the template, as in a page load.
    }
  }
  // A player that has tried to load where nothing loads does not try again.
  for (const media of root.querySelectorAll<HTMLMediaElement>('video,audio')) {
    media.replaceWith(Object.assign(media.cloneNode(true), { muted: media.defaultMuted }))
  }
}

/** Takes the children of a parsed node into this document, ready to be inserted. */
export function bringIn(source: ParentNode, hasShadowRoots: boolean): DocumentFragment {
  const content = document.createDocumentFragment()
  while (source.firstChild) content.append(source.firstChild)
  const reviveAll = (root: ParentNode): void => {
    revive(root)
    for (const { shadowRoot } of hasShadowRoots ? root.querySelectorAll('*') : []) {
      if (shadowRoot instanceof ShadowRoot) reviveAll(shadowRoot)
    }
  }
  reviveAll(content)
  return content
}

/** Whether markup may declare shadow roots, which are slow to look for. */
export const mayHaveShadowRoots = (html: string): boolean => /shadowrootmode/i.test(html)
