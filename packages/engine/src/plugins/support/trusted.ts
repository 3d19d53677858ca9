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
