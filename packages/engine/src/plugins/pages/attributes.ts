import { copyAttribute } from '../support/trusted.js'

/** Gives an element those of another's attributes that are named, or takes them away. */
export function copyAttributes(from: Element, to: Element, names: string[]): void {
  for (const name of names) {
    const attribute = from.getAttributeNode(name)
    if (!attribute) to.removeAttribute(name)
    else if (attribute.value !== to.getAttribute(name)) copyAttribute(attribute, to)
  }
}

/** Changes what the server has changed from one page to the next, and so leaves what scripts did. */
export function mergeAttributes(before: Element, after: Element, live: Element): void {
  const changed = [...before.getAttributeNames(), ...after.getAttributeNames()].filter(
    (name) => name !== 'class' && before.getAttribute(name) !== after.getAttribute(name),
  )
  copyAttributes(after, live, changed)
  for (const name of [...before.classList, ...after.classList]) {
    const isWanted = after.classList.contains(name)
    if (isWanted !== before.classList.contains(name)) live.classList.toggle(name, isWanted)
  }
}
