import { type Locals, notFound, type RouteRequest } from '@miles-router/engine'
import type { RouteProps } from '../props/route.js'
import { type Definition, mistakeIn } from '../props/definition.js'
import { addLocals } from './locals.js'
import { pathParams, requestFor } from './request.js'

type Step = (request: RouteRequest) => unknown

/** Stays synchronous if `value` is no promise, as a request does. */
export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  const isPromise = typeof (value as Promise<unknown> | undefined)?.then === 'function'
  return isPromise ? Promise.resolve(value).then(next) : next(value)
}

/** One guard from several. It stops at the first that halts or redirects. */
export function inTurn(definition: Definition, given: (Step | undefined)[]): Step | undefined {
  const steps = given.filter((step) => !!step)
  if (!steps[0]) return undefined
  return (request) => {
    let hasRedirected = false
    const redirect: RouteRequest['redirect'] = (...args) => {
      hasRedirected = true
      request.redirect(...args)
    }
    const seen = requestFor(definition, request, { redirect, locals: request.locals })
    const run = (at: number): unknown =>
      andThen(steps[at]!.call(seen, seen), (result) => {
        if (!steps[at + 1] || hasRedirected || (!result && result !== undefined)) return result
        // A mutation goes on after the user has left, and so must its guards.
        const isOver = request.signal.aborted && ['get', 'state'].includes(request.method)
        return !isOver && run(at + 1)
      })
    return run(0)
  }
}

/** Checks the params, and then runs `before`, `locals` and the guard of the `Route` that places it. */
export function guardOf(definition: Definition, added: RouteProps['before']): Step | undefined {
  const { params, before, locals } = definition.options
  const gather: Step = (request) =>
    andThen(locals!(request), (given) => {
      if (!given) return given
      if (typeof given !== 'object') throw mistakeIn(definition, 'needs an object from its locals')
      return addLocals(request.locals, definition, given as Locals)
    })
  const rest = inTurn(definition, [before, locals && gather, added])
  if (!params) return rest
  return (request) => {
    const [, issues] = definition.readParams(pathParams(definition, request))
    if (issues) throw notFound()
    return rest?.(request)
  }
}
