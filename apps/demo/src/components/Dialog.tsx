import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'

interface DialogProps {
  title: string
  /** Called for the Escape key. Without it, the key does nothing. */
  onCancel?: (() => void) | undefined
  children: ReactNode
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, onCancel, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null)
  const titleId = useId()

  // Closing it before it is removed gives the focus back to what opened it.
  useLayoutEffect(() => {
    const dialog = ref.current!
    dialog.showModal()
    // The browser has scrolled to the first button, which comes after the text.
    dialog.scrollTop = 0
    return () => dialog.close()
  }, [])

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      closedby={onCancel ? 'closerequest' : 'none'}
      onCancel={onCancel ?? ((event) => event.preventDefault())}
    >
      <div className="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
    </dialog>
  )
}
