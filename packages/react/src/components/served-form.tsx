// What a form needs to be sent with no script, to a server that takes forms.
import type { Binding, FormHandle } from '@miles-router/engine/bindings'
import { type ReactNode, useId, useState, useSyncExternalStore } from 'react'
import { useRouter } from '../context.js'

/** The hidden field by which a form names its page and itself. */
export const FORM_FIELD = '_miles'

const neverChanges = () => () => {}
const nothing = (): undefined => undefined

/** What such a server says of the page: on it, and while hydrating, and never afterwards. */
export function useServed({ submissions }: Binding): Binding['submissions']['served'] {
  return useSyncExternalStore(neverChanges, nothing, () => submissions.served)
}

interface Props {
  handle: FormHandle
  method: string
  action: string | undefined
  children: ReactNode
}

/** Other pages have no such component, as its `useId` changes every id within it. */
export function ServedForm({ handle, method, action, children }: Props): ReactNode {
  const { binding } = useRouter('<Form>')
  const served = useServed(binding)
  const id = useId()
  const [mark] = useState(() => {
    const own = { id, method, action: action ?? served?.page ?? '' }
    binding.submissions.recognise(handle, own)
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
