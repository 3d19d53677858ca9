import { inDevelopment, warnOnce } from '../dev.js'
import { claimEvent } from '../dom/listener.js'
import { routeSubmit } from '../dom/route-form.js'
import { isMutation, type NavigateOptions } from '../request/request.js'
import { pathOf } from '../url/split.js'
import type { Binding } from './binding.js'
import type { FormHandle } from './submissions.js'

/** Routes the submit of a component's form, whose submissions are known by `handle`. */
export function sendForm(
  { app, engine, submissions }: Binding,
  handle: FormHandle,
  event: SubmitEvent,
  options: NavigateOptions,
): void {
  const onNoRoute = (method: string, to: string): void =>
    inDevelopment(() => {
      if (!isMutation(method)) return
      warnOnce(
        app,
        `No route takes ${method.toUpperCase()} ${pathOf(to)}, so the browser sends this <Form> to ` +
          `the server. Add <Route method="${method}">, or data-native to the form if that is meant.`,
      )
    })
  claimEvent(event)
  submissions.name(handle, event.target as HTMLFormElement)
  routeSubmit(engine, event, () => options, onNoRoute)
}
