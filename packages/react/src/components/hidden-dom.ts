// `Activity` hides a page with `display: none`, which leaves it in the document. There its dialogs
// would stay modal, its videos would play, and its ids and fields would be taken for the shown page's.
import { Component } from 'react'

/** The style that React gives the outermost elements of what it hides. */
const HIDDEN = '[style*="display: none !important"]'
/** Marks those of them that have been deactivated. */
const KEPT = 'data-kept'
/** Values that refer to nothing. Firefox never gives a field back to its form after an empty `form`. */
const NEUTRAL = { id: '', name: '', form: KEPT }
/** Elements whose `name` is looked up in the whole document. */
const NAMED = 'input[type=radio][name],details[name],a[name],map[name]'

const isHidden = (element: Element | null): boolean => !!element?.closest(HIDDEN)

/** An element and all within it, in open shadow roots too. */
function elementsOf(root: Element): Element[] {
  return [root, ...root.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot
      ? [element, ...Array.from(element.shadowRoot.children).flatMap(elementsOf)]
      : element,
  )
}

/** Makes an attribute neutral, and keeps its value for `reactivate`. */
function override(element: Element, name: keyof typeof NEUTRAL): void {
  if (element.getAttribute(name) === NEUTRAL[name]) return
  element.setAttribute(`${KEPT}-${name}`, element.getAttribute(name) ?? '')
  element.setAttribute(name, NEUTRAL[name])
}

/** Ends what the browser would end if the element were removed. */
function deactivate(root: Element): void {
  const document = root.ownerDocument
  root.setAttribute(KEPT, '')
  for (const element of elementsOf(root)) {
    if (element.localName === 'dialog' && element.matches(':modal')) {
      // Not `close()`, whose event the page would take for the user's answer.
      element.parentNode!.insertBefore(element, element.nextSibling)
      element.removeAttribute('open')
    }
    if ((element as HTMLElement).popover && element.matches(':popover-open')) {
      ;(element as HTMLElement).hidePopover()
    }
    if ((element as HTMLMediaElement).paused === false) (element as HTMLMediaElement).pause?.()
    if (element === document.fullscreenElement) document.exitFullscreen().catch(() => {})
    if (element === document.pointerLockElement) document.exitPointerLock()
  }
}

function reactivate(root: Element): void {
  root.removeAttribute(KEPT)
  for (const element of elementsOf(root)) {
    if (isHidden(element)) continue
    for (const [name, neutral] of Object.entries(NEUTRAL)) {
      const value = element.getAttribute(`${KEPT}-${name}`)
      if (value === null) continue
      element.removeAttribute(`${KEPT}-${name}`)
      // React may have set another value since.
      if (element.getAttribute(name) !== neutral) continue
      if (value) element.setAttribute(name, value)
      else element.removeAttribute(name)
    }
    const media = element as HTMLMediaElement
    if (media.autoplay && media.paused && !media.ended) media.play?.()?.catch(() => {})
  }
}

const keptElements = (document: Document, selector: string): NodeListOf<HTMLInputElement> =>
  document.querySelectorAll(`[${KEPT}]:is(${selector}),[${KEPT}] :is(${selector})`)

/** Leaves ids and forms to the shown page. An id that only a hidden page has stays. */
function resolveConflicts(document: Document): void {
  for (const field of keptElements(document, 'input,select,textarea,button')) {
    if (field.form && !isHidden(field.form)) override(field, 'form')
  }
  const hidden = new Set<Element>(keptElements(document, '[id]'))
  if (!hidden.size) return
  const shownIds = new Set<string | null>()
  for (const element of document.querySelectorAll('[id]')) {
    if (!hidden.has(element)) shownIds.add(element.getAttribute('id'))
  }
  for (const element of hidden) {
    if (shownIds.has(element.getAttribute('id'))) override(element, 'id')
  }
}

/** Whether a change to the document can have revealed a page, or brought a conflict with one. */
function matters({ type, addedNodes }: MutationRecord): boolean {
  const selector = '[id],[name]'
  return (
    type === 'attributes' ||
    Array.from(addedNodes as NodeListOf<Element>).some(
      (node) => node.matches?.(selector) || node.querySelector?.(selector),
    )
  )
}

/** Keeps hidden pages out of the shown page's way, until the returned function is called. */
function isolateHiddenPages(document: Document): () => void {
  const observer = new MutationObserver((records) => records.some(matters) && update())

  function update(): void {
    observer.disconnect()
    document.querySelectorAll(`${HIDDEN}:not([${KEPT}])`).forEach(deactivate)
    // Names first, or a radio button that returns would uncheck the one that leaves.
    for (const element of keptElements(document, NAMED)) {
      if (isHidden(element)) override(element, 'name')
    }
    document.querySelectorAll(`[${KEPT}]:not(${HIDDEN})`).forEach(reactivate)
    const roots = document.querySelectorAll(`[${KEPT}]`)
    if (!roots.length) return
    resolveConflicts(document)
    // The shown page may render more later, and a page that suspends as it returns is revealed later.
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['id'] })
    for (const root of roots) observer.observe(root, { attributeFilter: ['style'] })
  }

  update()
  return () => observer.disconnect()
}

interface Props {
  /** Changes when a page is hidden or shown. */
  shown: unknown
  window: Window | undefined
}

/**
 * Goes ahead of the pages, so that it has acted before their effects and `autoFocus` do. Only a class
 * can read the document before React changes it.
 */
export class HiddenPageIsolation extends Component<Props> {
  private stop: (() => void) | undefined

  private get document(): Document {
    return (this.props.window ?? window).document
  }

  override getSnapshotBeforeUpdate({ shown }: Props): HTMLInputElement[] | null {
    if (shown === this.props.shown) return null
    return [...this.document.querySelectorAll<HTMLInputElement>('input[type=radio]:checked')]
  }

  override componentDidMount(): void {
    this.stop = isolateHiddenPages(this.document)
  }

  override componentDidUpdate(
    _props: Props,
    _state: unknown,
    radios: HTMLInputElement[] | null,
  ): void {
    if (!radios) return
    this.stop?.()
    this.stop = isolateHiddenPages(this.document)
    // Inserting the new page has unchecked the old one's radio buttons of the same name.
    for (const radio of radios) if (isHidden(radio)) radio.checked = true
  }

  override componentWillUnmount(): void {
    this.stop?.()
  }

  override render(): null {
    return null
  }
}
