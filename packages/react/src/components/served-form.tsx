// What a form needs to be sent with no script, to a server that takes forms.
import { servedFormsOf, type ServedPage } from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import { cloneElement, useId, useState, useSyncExternalStore } from '../react.js'
import { type ServedFormProps, useRouter } from '../context.js'
import { neverChanges } from '../hooks/internal.js'

/** The hidden field by which a form names its page and itself. */
export const FORM_FIELD = '_miles'

const nothing = (): undefined => undefined

interface Props extends Pick<ServedFormProps, 'handle' | 'method'> {
  served: ServedPage | undefined
  action: string | undefined
  children: ReactNode
}

/** Other pages have no such component, as its `useId` changes every id within it. */
function FormField({ served, handle, method, action, children }: Props): ReactNode {
  const { binding } = useRouter('<Form>')
  const id = useId()
  const [mark] = useState(() => {
    const own = { id, method, action: action ?? served?.page ?? '' }
    if (served?.sent?.isFrom(own)) servedFormsOf(binding).senders.add(handle)
    return own
  })
  const isNamed = served && method !== 'get' && method !== 'dialog'
  return (
    <>
      {children}
      {isNamed && (
        <input
          type="hidden"
          name={FORM_FIELD}
          value={[served.page, method, mark.action, id, +!!served.hasInnerRoutes].join(' ')}
        />
      )}
    </>
  )
}

/** Adds to a form what the server needs to know of it: on the server and while hydrating, and never afterwards. */
export function ServedForm({ form, handle, method, link }: ServedFormProps): ReactNode {
  const { binding } = useRouter('<Form>')
  const served = useSyncExternalStore(neverChanges, nothing, () => servedFormsOf(binding).served)
  const [hasField] = useState(
    () => !!served && (!link || !!link.read(binding.app.getSnapshot()).fullPath),
  )
  const {
    action,
    children: [methodField, content],
  } = form.props
  // The address of a page that answers a form is not its own, until it has hydrated.
  return cloneElement(
    form,
    { action: action ?? (served?.sent && served.page) },
    methodField,
    hasField ? <FormField {...{ served, handle, method, action }}>{content}</FormField> : content,
  )
}
