// A parser that runs nothing reads `<noscript>` as markup, where a browser with scripts reads text.
// An image in one would load, and would end the head. So it is parsed as `<noframes>`, which is text
// to every parser, with a mark by which it is turned back.

const TAG = /<(\/?)(noscript)(?=[\s/>])/gi

/** Calls `visit` for each node, those in templates and open shadow roots too. */
function walk(node: Node, visit: (node: Node) => void): void {
  const inner = node instanceof HTMLTemplateElement ? node.content : (node as Element).shadowRoot
  if (inner instanceof DocumentFragment) walk(inner, visit)
  for (const child of Array.from(node.childNodes)) walk(child, visit)
  visit(node)
}

/** Parses as `parse` would if scripts were on. */
export function withScriptsOn<Root extends Node & ParentNode>(
  html: string,
  parse: (html: string) => Root,
): Root {
  if (html.search(TAG) < 0) return parse(html)
  // Its own end tag would let markup out of the stand-in.
  if (/<\/noframes/i.test(html)) {
    const root = parse(html)
    for (const noscript of root.querySelectorAll('noscript')) noscript.remove()
    return root
  }

  const mark = `m${Math.random().toString(36).slice(2)}`
  const root = parse(html.replace(TAG, `<$1noframes ${mark}$2`))
  walk(root, (node) => {
    for (const part of node instanceof Element ? Array.from(node.attributes) : [node]) {
      if (part.nodeValue?.includes(mark)) {
        part.nodeValue = part.nodeValue.replaceAll(`noframes ${mark}`, '')
      }
    }
    if (!(node instanceof Element && node.localName === 'noframes')) return
    const noscript = node.ownerDocument.createElement('noscript')
    for (const attribute of Array.from(node.attributes).slice(1)) {
      noscript.setAttributeNode(attribute.cloneNode() as Attr)
    }
    noscript.append(...node.childNodes)
    node.replaceWith(noscript)
  })
  return root
}
