export interface Item {
  id: string
  name: string
  bag: string
}

const KEY = 'miles-demo-packing-list-v1'

const firstItems: Item[] = [
  { id: 'tent', name: 'Tent', bag: 'pack' },
  { id: 'stove', name: 'Stove', bag: 'pack' },
  { id: 'compass', name: 'Compass', bag: 'pockets' },
  { id: 'chocolate', name: 'Chocolate', bag: 'pockets' },
]

/** The saved list, or the first one where there is none or it is damaged. */
export function readItems(): Item[] {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? '') as Item[]
    return saved.every(({ id, name }) => id && typeof name === 'string') ? saved : firstItems
  } catch {
    return firstItems
  }
}

export function addItem(item: Omit<Item, 'id'>): void {
  localStorage.setItem(KEY, JSON.stringify([...readItems(), { ...item, id: crypto.randomUUID() }]))
}

export function removeItem(id: string): void {
  localStorage.setItem(KEY, JSON.stringify(readItems().filter((item) => item.id !== id)))
}
