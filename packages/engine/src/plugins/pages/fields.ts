import { formAttribute } from '../../dom/forms.js'

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

/** What the user has changed in a page's controls: for each, a way to do the same to its like. */
export type Typed = Map<string, (control: Control) => void>

/** The controls, each under a name that its like has on another copy of the page. */
function controlsOf(region: Element): [string, Control][] {
  const counts = new Map<string, number>()
  const controls = region.querySelectorAll<Control>(
    ':is(input:not([type=hidden i]),textarea,select):not([data-permanent] *,[data-permanent])',
  )
  return Array.from(controls, (control) => {
    const { form, name, type } = control
    const kind = JSON.stringify([form && formAttribute(form, 'action'), name, type])
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    return [kind + counts.get(kind), control]
  })
}

function changeOf(control: Control): ((like: Control) => void) | false {
  const set = (values: object) => (like: Control) => void Object.assign(like, values)
  if (control instanceof HTMLSelectElement) {
    const chosen = new Set(Array.from(control.selectedOptions, ({ value }) => value))
    const isChanged = Array.from(control.options).some(
      (one) => one.selected !== one.defaultSelected,
    )
    const choose = (like: Control): void => {
      for (const one of (like as HTMLSelectElement).options) one.selected = chosen.has(one.value)
    }
    return isChanged && choose
  }
  const { type, value, defaultValue, checked, defaultChecked, files } = control as HTMLInputElement
  if (type === 'file') return !!value && set({ files })
  if (type === 'checkbox' || type === 'radio') return checked !== defaultChecked && set({ checked })
  return value !== defaultValue && set({ value })
}

/** What a browser does not bring back on Back. */
function isPrivate(control: Control): boolean {
  const { form, type } = control
  const setting =
    control.getAttribute('autocomplete') ?? (form && formAttribute(form, 'autocomplete'))
  return type === 'password' || setting?.toLowerCase() === 'off'
}

/** Notes what has been typed or chosen. */
export function readTyped(region: Element, takesPrivate?: boolean): Typed {
  const typed: Typed = new Map()
  for (const [name, control] of controlsOf(region)) {
    const change = changeOf(control)
    if (change && (takesPrivate || !isPrivate(control))) typed.set(name, change)
  }
  return typed
}

export function refill(region: Element, typed: Typed | undefined): void {
  for (const [name, control] of typed?.size ? controlsOf(region) : []) typed!.get(name)?.(control)
}

/** For how many entries what was typed is kept. */
const CAPACITY = 100

/** Keeps what was typed on each page, for Back and Forward. */
export interface Drafts {
  /** Notes that an entry shows the page that is on screen. */
  visit(key: string): void
  /** Call it as the page on screen is replaced. */
  leave(region: Element): void
  of(key: string): Typed | undefined
}

export function createDrafts(): Drafts {
  const drafts = new Map<string, Typed>()
  const keys = new Set<string>()
  return {
    visit: (key) => void keys.add(key),
    of: (key) => drafts.get(key),
    leave(region) {
      const typed = readTyped(region)
      for (const key of keys) {
        drafts.delete(key)
        drafts.set(key, typed)
      }
      keys.clear()
      for (const key of [...drafts.keys()].slice(0, -CAPACITY)) drafts.delete(key)
    },
  }
}
