/** Text stays text: nothing here is ever parsed as markup. */
export type Child = Node | string | false | undefined

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | false | undefined>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string') made.setAttribute(name, value)
  }
  made.append(...children.filter((child) => child !== false && child !== undefined))
  return made
}

export const tag = (text: string, tone = ''): HTMLElement =>
  element('span', { class: `tag ${tone}` }, text)
export const note = (text: string): HTMLElement => element('p', { class: 'note' }, text)

/** The most characters of one text that are shown. */
const MOST_CHARACTERS = 300

export const shorten = (text: string): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text

/** A URL with the values of its query hidden, as a GET form's fields are among them. */
export const masked = (url: string): string => url.replace(/([?&#][^=&#]*=)[^&#]+/g, '$1•••')
