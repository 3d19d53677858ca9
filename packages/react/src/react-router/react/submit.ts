import { explain, hasEnv } from '@miles-router/engine/bindings'
import { useCallback, useContext } from '../../react.js'
import { createPath, stripBasename, withBasename, withIndex } from '../model/paths.js'
import type {
  FormEncType,
  HTMLFormMethod,
  NavigateOptions,
  RelativeRoutingType,
  RouterNavigateOptions,
} from '../model/types.js'
import { warn } from '../model/warn.js'
import { RouteContext, useDataRouter, useNavigationValue, useRouteId } from './contexts.js'
import { useLocation, useResolvedPath } from './hooks.js'

/** What can be submitted: a form, its button, fields, or any value for JSON or text. */
export type SubmitTarget = object | string | number | boolean | null

/** The options of a fetcher's `submit`. */
export interface FetcherSubmitOptions extends Pick<
  NavigateOptions,
  'relative' | 'preventScrollReset' | 'flushSync' | 'defaultShouldRevalidate'
> {
  method?: HTMLFormMethod | undefined
  action?: string | undefined
  encType?: FormEncType | undefined
}

/** The options of `submit`. */
export interface SubmitOptions extends FetcherSubmitOptions, NavigateOptions {
  /** `false` submits through a fetcher. */
  navigate?: boolean | undefined
  fetcherKey?: string | undefined
}

/** Submits as a form would. */
export type SubmitFunction = (target: SubmitTarget, options?: SubmitOptions) => Promise<void>

type Sent = Pick<RouterNavigateOptions, 'formMethod' | 'formEncType' | 'formData' | 'body'> & {
  action?: string | null
}

function readElement(element: HTMLElement, basename: string): Sent {
  const isForm = element.localName === 'form'
  const submitter = isForm ? undefined : (element as HTMLButtonElement)
  const isButton = element.localName === 'button' || /^(submit|image)$/.test(submitter?.type ?? '')
  const form = isForm ? (element as HTMLFormElement) : isButton && submitter!.form
  if (!form) throw new Error(explain('not a form or its button', element.localName))
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) || form.getAttribute(name)

  const action = read('action')
  const given = read('enctype')
  const isKnown = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)$/.test(
    given ?? '',
  )
  if (hasEnv && process.env.NODE_ENV !== 'production')
    warn(given && !isKnown && `A form cannot be sent as "${given}", so it is sent URL-encoded.`)
  // A button that is no submit button cannot be a submitter, and sends nothing of its own.
  const formData = new FormData(form, submitter?.type === 'button' ? null : submitter)
  return {
    action:
      action &&
      (stripBasename(action, basename) ??
        (action.startsWith(`${basename}?`) ? `/${action.slice(basename.length)}` : null)),
    formMethod: (read('method') || 'get') as HTMLFormMethod,
    ...(isKnown && { formEncType: given as FormEncType }),
    ...(given === 'text/plain' ? { body: formData } : { formData }),
  }
}

let fetcherCount = 0

/** Gives a function that submits, by default to the enclosing route. */
export function useSubmit(): SubmitFunction {
  const router = useDataRouter('useSubmit()')
  const routeId = useRouteId('useSubmit()')
  return useCallback(
    async (target, { action, method, encType, navigate, fetcherKey, ...options } = {}) => {
      const isElement =
        typeof (target as Element | null)?.tagName === 'string' &&
        'ownerDocument' in (target as object)
      const read: Sent = isElement
        ? readElement(target as HTMLElement, router.basename)
        : { body: target }
      const to = action || read.action || null
      const all = {
        ...options,
        ...read,
        formMethod: method || read.formMethod,
        formEncType: encType || read.formEncType,
      }
      if (navigate === false)
        await router.fetch(fetcherKey || `__${++fetcherCount}__`, routeId, to, all)
      else await router.navigate(to, { ...all, fromRouteId: routeId })
    },
    [router, routeId],
  )
}

/** The `action` of a form, by default that of the enclosing route with the current search. */
export function useFormAction(
  action?: string,
  options?: { relative?: RelativeRoutingType | undefined },
): string {
  const { basename } = useNavigationValue('useFormAction()')
  const isIndex = useContext(RouteContext).matches.at(-1)?.route.index
  const path = { ...useResolvedPath(action || '.', options) }
  const { search } = useLocation()
  if (action == null) path.search = withIndex(search, false)
  if (isIndex && (!action || action === '.')) path.search = withIndex(path.search, true)
  return createPath(withBasename(path, basename))
}
