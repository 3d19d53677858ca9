import { isStatusError, usePending, useSubmission } from '@miles-router/react'
import { type ReactNode, useEffect, useId, useState } from 'react'
import type { Rejection } from '../note.js'

interface FieldProps {
  label: string
  /** The key of its message among the `problems`. */
  name: string
  /** The control's name in the form. */
  field?: string
  initial?: string | undefined
  children: (props: {
    name: string
    defaultValue: string | undefined
    id: string
    readOnly: boolean
    'aria-invalid': boolean
    'aria-describedby': string
  }) => ReactNode
}

/** A labelled control, with what the enclosing form's handler found wrong with it. */
export function Field({ label, name, field = name, initial, children }: FieldProps) {
  const id = useId()
  const { pending, result, formData } = useSubmission<Rejection>()
  const isLeaving = !!usePending('navigation')
  const problem = result?.problems?.[name]
  const [defaultValue] = useState(() => {
    // Hydrating resets a textarea, so start from what was typed before the script arrived.
    const served = globalThis.document?.getElementById(id) as HTMLInputElement | null
    // With no script, the page comes anew from the server, which knows what was typed.
    return served?.value ?? (formData?.get(field) as string | null) ?? initial
  })

  // The first field with a problem takes the focus, as it may be off screen.
  useEffect(() => {
    const first = document.querySelector<HTMLElement>('[aria-invalid=true]')
    if (first?.id !== id) return
    first.focus()
    first.parentElement!.scrollIntoView({ block: 'nearest' })
  }, [id, result])

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        name: field,
        defaultValue,
        // Text that is typed now would be lost when the next page comes.
        readOnly: pending || isLeaving,
        'aria-invalid': !!problem,
        'aria-describedby': `${id}-problem`,
      })}
      <p id={`${id}-problem`} className="problem" aria-live="polite">
        {problem}
      </p>
    </div>
  )
}

interface SubmitProps {
  label: string
  pendingLabel: string
  className?: string
}

const bringIntoView = (element: Element | null) => element?.scrollIntoView({ block: 'nearest' })

/** A submit button that shows how the enclosing form's submission is going. */
export function Submit({ label, pendingLabel, className = 'primary' }: SubmitProps) {
  const { pending, error } = useSubmission()
  const isLeaving = !!usePending('navigation')
  return (
    <>
      <button className={className} disabled={isLeaving && !pending}>
        {pending ? pendingLabel : label}
      </button>
      {!!error && (
        <p className="problem" role="alert" ref={bringIntoView}>
          {isStatusError(error) ? error.message : 'That did not go through. Try again.'}
        </p>
      )}
    </>
  )
}
