import type { NamedTarget, Target } from '@miles-router/engine'
import {
  type BuildParams,
  type FormHandle,
  sendForm,
  trackLink,
} from '@miles-router/engine/bindings'
import {
  type ComponentProps,
  type ForwardedRef,
  forwardRef,
  type ReactNode,
  useMemo,
  useState,
} from 'react'
import { FormContext, useRouter } from '../context.js'
import { useStore } from '../hooks/internal.js'
import { ServedForm, useServed } from './served-form.js'
import type { RouteProps } from '../props/route.js'
import type { CheckedAction, ParamsProp, TargetProps } from '../props/target.js'

interface OwnProps extends TargetProps, Omit<ComponentProps<'form'>, 'action' | 'method'> {
  /** Any of the engine's methods. Those that HTML lacks are sent as POST with `_method`. */
  method?: RouteProps['method']
}

/** The props of `Form`: those of a form element, and those of a target. */
export type FormProps<Action extends string = string> = OwnProps & {
  /** Where it is sent. A leading slash means the app's root. The default is the current URL. */
  action?: CheckedAction<Action> | NamedTarget | undefined
} & ParamsProp<NoInfer<Action>>

function FormWithRef(
  props: Omit<OwnProps, 'ref'> & { action?: Target; params?: BuildParams },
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
  const href = useStore(binding, (snapshot) => link?.read(snapshot).href, link?.subscribe)
  const method = props.method?.toLowerCase() ?? 'get'
  const isNative = ['get', 'post', 'dialog'].includes(method)
  const served = useServed(binding)
  const [namesItself] = useState(
    () => !!served && (!link || !!link.read(binding.app.getSnapshot()).fullPath),
  )
  const content = <FormContext.Provider value={handle}>{children}</FormContext.Provider>

  return (
    <form
      suppressHydrationWarning={!href}
      {...rest}
      ref={ref}
      // The address of a page that answers a form is not its own, until it has hydrated.
      action={href ?? (served?.sent && served.page)}
      method={isNative ? method : 'post'}
      onSubmit={(event) => {
        const { nativeEvent, target, currentTarget } = event
        onSubmit?.(event)
        // A form in a portal bubbles its events up to this one.
        if (target !== currentTarget) return
        const options = { replace, push, force, state, scroll, focus }
        if (action && typeof action === 'object' && !href && !event.defaultPrevented) {
          // With no URL, the browser would send it to this page. The app says what is wrong.
          event.preventDefault()
          binding.submissions.name(handle, currentTarget)
          void binding.app.submit(method, action, currentTarget, { ...options, params, query })
        } else sendForm(binding, handle, nativeEvent as SubmitEvent, options)
      }}
    >
      {isNative || <input type="hidden" name="_method" value={method} />}
      {namesItself ? (
        <ServedForm handle={handle} method={method} action={href}>
          {content}
        </ServedForm>
      ) : (
        content
      )}
    </form>
  )
}

/** A real form that is sent to a route. With no route for it, the browser submits it. */
export const Form = /* @__PURE__ */ forwardRef(FormWithRef) as <const Action extends string>(
  props: FormProps<Action>,
) => ReactNode
