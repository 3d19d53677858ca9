export const tags = ['route', 'gear', 'food', 'nature', 'log'] as const

export interface Note {
  id: string
  title: string
  tag: (typeof tags)[number]
  body: string
  starred: boolean
}

/** What is wrong with a form, by the name of the field. */
export interface Rejection {
  problems: Record<string, string>
}
