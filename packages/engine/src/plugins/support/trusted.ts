type Kind = 'createHTML' | 'createScript' | 'createScriptURL'
type Policy = Record<Kind, (text: string) => string>

let policy: Policy | false | undefined

function createPolicy(): Policy | false {
  const same = (text: string): string => text
  const rules = { createHTML: same, createScript: same, createScriptURL: same }
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy }
  }
  try {
    return trustedTypes?.createPolicy('miles', rules) ?? false
  } catch {
    // The page lists the policies that it allows, and this is not one.
    return false
  }
}

/** Vouches for the site's own markup, which a page load would take too, under Trusted Types. */
export function trusted(kind: Kind, text: string): string {
  policy ??= createPolicy()
  return policy ? policy[kind](text) : text
}

/** Copies an attribute of the site's own markup, also one that Trusted Types guard. */
export function copyAttribute(attribute: Attr, to: Element): void {
  const { namespaceURI, name, localName, value } = attribute
  if (/^on[a-z]+$/.test(name)) to.setAttribute(name, trusted('createScript', value))
  else if (to.localName === 'script' && localName === 'href') {
    to.setAttributeNS(namespaceURI, name, trusted('createScriptURL', value))
  }
  // Not `setAttribute`, which refuses names such as `@click`.
  else to.setAttributeNode(attribute.cloneNode() as Attr)
}
