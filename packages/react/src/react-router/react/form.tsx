import type { FormHTMLAttributes, SyntheticEvent } from 'react'
import { forwardRef } from '../../react.js'
import { isAbsoluteUrl } from '../model/paths.js'
import type { HTMLFormMethod } from '../model/types.js'
import { discoverByDefault, useNavigationValue } from './contexts.js'
import { splitOptions } from './navigate-options.js'
import { type SubmitOptions, useFormAction, useSubmit } from './submit.js'

/** The props of a fetcher's `Form`. */
export interface FetcherFormProps
  extends
    Omit<FormHTMLAttributes<HTMLFormElement>, 'action' | 'method'>,
    Pick<
      SubmitOptions,
      'action' | 'method' | 'relative' | 'preventScrollReset' | 'defaultShouldRevalidate'
    > {}

/** The props of `Form`. */
export interface FormProps
  extends
    FetcherFormProps,
    Pick<SubmitOptions, 'navigate' | 'fetcherKey' | 'replace' | 'state' | 'viewTransition'> {
  /** Leave the submit to the browser. */
  reloadDocument?: boolean | undefined
  /** Of use only in framework mode, as it is in React Router. */
  discover?: 'render' | 'none' | undefined
}

/** A form that is sent to a route's action, or with GET navigates. */
export const Form = /* @__PURE__ */ forwardRef<HTMLFormElement, FormProps>(
  function Form(props, ref) {
    const navigation = useNavigationValue('<Form>')
    const {
      action,
      method = 'get',
      onSubmit,
      reloadDocument,
      discover = discoverByDefault(navigation),
      fetcherKey,
      navigate,
      ...others
    } = props
    const [options, form] = splitOptions(others)
    const submit = useSubmit()
    const href = useFormAction(action, options)

    function handleSubmit(event: SyntheticEvent<HTMLFormElement>): void {
      onSubmit?.(event as never)
      if (event.defaultPrevented) return
      event.preventDefault()
      const { submitter } = event.nativeEvent as SubmitEvent
      const own = (submitter?.getAttribute('formmethod') || method) as HTMLFormMethod
      void submit(submitter ?? event.currentTarget, {
        ...options,
        fetcherKey,
        navigate,
        method: own,
      })
    }
    return (
      <form
        ref={ref}
        method={method.toLowerCase() === 'get' ? 'get' : 'post'}
        action={href}
        onSubmit={reloadDocument ? onSubmit : handleSubmit}
        {...form}
        data-discover={discover === 'render' && !isAbsoluteUrl(action ?? '') ? 'true' : undefined}
      />
    )
  },
)
