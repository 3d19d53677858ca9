import type { App, AppEvents, Listener } from '../../index.js'

type DomEvents = WindowEventMap & DocumentEventMap

/** Ways to attach to the app and the page, all undone when the app stops. */
export interface Attachments {
  /** Listens to an event of the app. */
  on<Name extends keyof AppEvents>(name: Name, listener: Listener<Name>): void
  /** Listens to a DOM event as it passes the app's window on its way down. */
  listen<Name extends keyof DomEvents>(name: Name, listener: (event: DomEvents[Name]) => void): void
  /** Adds work for when the app stops. */
  onStop(undo: () => void): void
}

/** The window that an app shows in: that of its history, else the script's own. */
export const windowOf = (app: App): Window => app.settings.history.window ?? window

/** Calls `attach` on every start, and now if the app is running. */
export function whileRunning(app: App, attach: (attachments: Attachments) => void): void {
  const undos: (() => void)[] = []
  const start = (): void =>
    attach({
      on(name, listener) {
        app.bind(name, listener)
        undos.push(() => app.unbind(name, listener))
      },
      listen(name, listener) {
        const window = windowOf(app)
        window.addEventListener(name, listener as EventListener, true)
        undos.push(() => window.removeEventListener(name, listener as EventListener, true))
      },
      onStop: (undo) => undos.push(undo),
    })
  app.bind('start', start).bind('stop', () => undos.splice(0).forEach((undo) => undo()))
  if (app.running) start()
}

/** Like `whileRunning`, but does nothing where there is no document. */
export function whileOnPage(app: App, attach: (attachments: Attachments) => void): void {
  if (typeof document !== 'undefined') whileRunning(app, attach)
}
