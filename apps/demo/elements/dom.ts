import type { Planet } from './planets.js'

/** Makes an element. Children that are strings become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

export function globe({ colour }: Planet): HTMLElement {
  const element = h('span', { className: 'globe' })
  element.style.setProperty('--colour', colour)
  return element
}
