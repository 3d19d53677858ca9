import type { Attachments } from '../support/while-running.js'

const FIELD = 'input,textarea,select,[contenteditable]'
/** What is worked by keys while the focus stays in it. */
const WIDGET =
  '[role=tablist],[role=listbox],[role=radiogroup],[role=tree],[role=grid],[role=slider],[role=toolbar]'

/** Whether a key works the control that has the focus, rather than leaving or submitting it. */
function worksControl(key: string, control: HTMLElement): boolean {
  if (key === 'Tab') return false
  if (key === 'Enter') return control.matches('[role=tab]:not([href])')
  const isStepping = /^(Arrow|Page|Home|End)/.test(key) && control.tabIndex >= 0
  return isStepping || !!control.closest(`${FIELD},${WIDGET}`)
}

/** Gives a function that tells whether the user's last act was to type, or to work a widget by keys. */
export function watchKeys(listen: Attachments['listen']): () => boolean {
  let isKeying = false
  listen('keydown', (event) => {
    const control = event.composedPath()[0] as HTMLElement
    isKeying = !!control.closest && worksControl(event.key, control)
  })
  // Dictation, pasting and the keyboards of phones type with no key that says so.
  listen('input', (event) => (isKeying ||= 'inputType' in event))
  listen('pointerdown', () => (isKeying = false))
  // A screen reader follows a link with no pointer. A widget's own `click()` is not trusted.
  listen('click', ({ isTrusted, target }) => {
    if (isTrusted && (target as Element).closest?.('a[href],[type=submit]')) isKeying = false
  })
  return () => isKeying
}
