import type { App } from './types.js'

const METHODS: (keyof App)[] = [
  'get',
  'post',
  'put',
  'patch',
  'del',
  'state',
  'route',
  'scope',
  'before',
  'after',
  'mount',
  'remove',
  'configure',
  'helpers',
  'listen',
  'unlisten',
  'submit',
  'trans',
  'reload',
  'refresh',
  'load',
  'back',
  'forward',
  'go',
  'settled',
  'block',
  'match',
  'lookupRoute',
  'lookupBeforeFilter',
  'lookupAfterFilter',
  'href',
  'resolve',
  'prefetch',
]

/** Has each method that a bare app lacks say which plugin brings it. For development only. */
export function explainMissingMembers(app: Partial<Record<keyof App, unknown>>): void {
  for (const name of METHODS) {
    app[name] ??= (): never => {
      throw new TypeError(
        `In <BareProvider>, app.${name}() needs the fullApp() plugin ahead of yours`,
      )
    }
  }
}
