import type { Target } from '@miles-router/engine'
import {
  type BuildParams,
  type FormHandle,
  sendForm,
  trackLink,
} from '@miles-router/engine/bindings'
import type { ComponentProps, ForwardedRef, ReactNode } from 'react'
import { forwardRef, useMemo, useState } from '../react.js'
import { FormContext, useRouter } from '../context.js'
import { neverChanges, useStore } from '../hooks/internal.js'
import type { RouteProps } from '../props/route.js'
import type {
  CheckedAction,
  ParamsProp,
  TargetProps,
  TypedTarget,
  Unchecked,
} from '../props/target.js'

interface OwnProps extends TargetProps, Omit<ComponentProps<'form'>, 'action' | 'method'> {
  /** Any of the engine's methods. Those that HTML lacks are sent as POST with `_method`. */
  method?: RouteProps['method']
  /** While its submission is pending, drop another whatever its fields: for a form that creates something. */
  exclusive?: boolean | undefined
}

/** The props of `Form`: those of a form element, and those of a target. */
export type FormProps<
  Action extends TypedTarget = string,
  Method extends string = string,
> = OwnProps & {
  /** With a strict `Register`, the action has to have a route for it. */
  method?: Method | undefined
  /** Where it is sent. A leading slash means the app's root. The default is the current URL. */
  action?: CheckedAction<Action, NoInfer<Method>> | Unchecked<Action> | undefined
} & ParamsProp<NoInfer<Action>>

function FormWithRef(
  props: Omit<OwnProps, 'ref'> & { action?: Target; params?: BuildParams; query?: object },
  ref: ForwardedRef<HTMLFormElement>,
): ReactNode {
  const {
    action = '',
    params,
    query,
    replace,
    push,
    force,
    state,
    scroll,
    focus,
    exclusive,
    onSubmit,
    children,
    ...rest
  } = props
  const { binding } = useRouter('<Form>')
  const [handle] = useState<FormHandle>({})
  const link = useMemo(
    () => (action || query ? trackLink(binding, action, { params, query }) : undefined),
    [binding, action, params, query],
  )
  const subscribe = !link || link.isFixed ? neverChanges : link.subscribe
  const href = useStore(binding, (snapshot) => link?.read(snapshot).href, subscribe)
  const method = props.method?.toLowerCase() ?? 'get'
  const isNative = ['get', 'post', 'dialog'].includes(method)

  const form = (
    <form
      suppressHydrationWarning={!href}
      {...rest}
      ref={ref}
      action={href}
      method={isNative ? method : 'post'}
      onSubmit={(event) => {
        const { nativeEvent, target, currentTarget } = event
        onSubmit?.(event)
        // A form in a portal bubbles its events up to this one.
        if (target !== currentTarget) return
        const options = { replace, push, force, state, scroll, focus, exclusive }
        const unresolved = action && typeof action === 'object' && !href
        sendForm(
          binding,
          handle,
          nativeEvent as SubmitEvent,
          options,
          unresolved ? { method, to: action } : undefined,
        )
      }}
    >
      {isNative || <input type="hidden" name="_method" value={method} />}
      <FormContext.Provider value={handle}>{children}</FormContext.Provider>
    </form>
  )
  return binding.ServedForm ? <binding.ServedForm {...{ form, handle, method, link }} /> : form
}

/** A real form that is sent to a route. With no route for it, the browser submits it. */
export const Form = /* @__PURE__ */ forwardRef(FormWithRef) as <
  const Action extends TypedTarget = string,
  const Method extends string = string,
>(
  props: FormProps<Action, Method>,
) => ReactNode
