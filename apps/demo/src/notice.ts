// A message for the user that belongs to no form. `Notice` shows it.
let notice = ''
const listeners = new Set<() => void>()

export const getNotice = (): string => notice

export function setNotice(text: string): void {
  notice = text
  for (const listener of listeners) listener()
}

export function watchNotice(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}
