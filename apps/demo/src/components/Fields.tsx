import { useSubmission } from '@miles-router/react'
import { type ReactNode, useId, useState } from 'react'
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
    'aria-invalid': boolean
    'aria-describedby': string
  }) => ReactNode
}

/** A labelled control, with what the enclosing form's handler found wrong with it. */
export function Field({ label, name, field = name, initial, children }: FieldProps) {
  const id = useId()
  const { result, formData } = useSubmission<Rejection>()
  const problem = result?.problems?.[name]
  // With no script, the page comes anew from the server, which knows what was typed.
  const [defaultValue] = useState(() => (formData?.get(field) as string | null) ?? initial)
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        name: field,
        defaultValue,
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

/** A submit button that shows how the enclosing form's submission is going. */
export function Submit({ label, pendingLabel, className = 'primary' }: SubmitProps) {
  const { pending, error } = useSubmission()
  return (
    <>
      <button className={className}>{pending ? pendingLabel : label}</button>
      {!!error && (
        <p className="problem" role="alert">
          That did not go through. Try again.
        </p>
      )}
    </>
  )
}
