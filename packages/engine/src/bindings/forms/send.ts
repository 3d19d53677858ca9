import { submit } from '../../data/submit.js'
import { hasEnv, warnOnce } from '../../dev.js'
import { claimEvent } from '../../dom/listener.js'
import { type FormOptions, routeSubmit } from '../../dom/route-form.js'
import { isMutation, type Target } from '../../request/request.js'
import { pathOf } from '../../url/split.js'
import type { Binding } from '../types.js'

/** Any object, which names the submissions of one component. */
export type FormHandle = object

/** For each form that a component has sent, the component's handle. */
export const handles = /* @__PURE__ */ new WeakMap<HTMLFormElement, FormHandle>()

function warnOfNoRoute(app: object, method: string, to: string): void {
  if (!isMutation(method)) return
  warnOnce(
    app,
    `No route takes ${method.toUpperCase()} ${pathOf(to)}, so the browser sends this <Form> to ` +
      `the server. Add <Route method="${method}">, or data-native to the form if that is meant.`,
  )
}

/** Routes the submit of a component's form. `unresolved` is for an action that has given no URL. */
export function sendForm(
  { app, core }: Binding,
  handle: FormHandle,
  event: SubmitEvent,
  options: FormOptions,
  unresolved?: { method: string; to: Target },
): void {
  const form = event.target as HTMLFormElement
  claimEvent(event)
  handles.set(form, handle)
  if (unresolved && !event.defaultPrevented) {
    // The browser would send it to this page. The app says what is wrong.
    event.preventDefault()
    return void submit(core, { ...unresolved, form, options })
  }
  const unrouted = routeSubmit(core, event, () => options)
  if (hasEnv && process.env.NODE_ENV !== 'production' && unrouted) warnOfNoRoute(app, ...unrouted)
}
