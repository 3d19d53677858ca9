import { formMatches } from '../dom/forms.js'
import { listenToPage } from '../dom/listener.js'
import { routeSubmit } from '../dom/route-form.js'
import { optionsOf, routeClick } from '../dom/route-link.js'
import { windowOf } from '../history/window.js'
import { featureOf } from '../navigation/core.js'
import { coreOf } from './bare-app.js'
import type { App, Plugin } from './types.js'

/** Gives an app `listen` and `unlisten`. It listens to nothing until the first is called. */
export function addListening(app: App): void {
  const core = coreOf(app)
  const warn = (message: string): void => app.logger.warn(message)
  let leavePage: (() => void) | undefined

  function submit(event: SubmitEvent): void {
    if (!formMatches(event.target as Element, core.settings.formSelector)) return
    routeSubmit(core, event, (form) => optionsOf(form, warn))
  }

  featureOf(core, 'listen', () => {
    app.listen = () => {
      const window = windowOf(core.settings.history)
      const click = (event: MouseEvent): void => routeClick(core, event, warn)
      leavePage ??= window && listenToPage({ click, submit }, window)
    }
    app.unlisten = () => {
      leavePage?.()
      leavePage = undefined
    }
    core.hooks.bind('running', (isRunning) => isRunning || app.unlisten())
  })
}

/** Routes plain `<a>` and `<form>` elements, while the app is running. */
export function plainLinks(): Plugin {
  return function () {
    const core = coreOf(this)
    addListening(this)
    featureOf(core, 'plainLinks', () => {
      core.hooks.bind('running', (isRunning) => isRunning && this.listen())
      if (this.running) this.listen()
    })
  }
}
