import type { Core, HookMap } from '../../navigation/core.js'
import { attempt } from '../../maybe-async.js'
import type { Result } from '../../navigation/outcome.js'
import type { Run } from '../../navigation/run.js'
import { halts } from '../../navigation/steps.js'
import type { RouteRequest } from '../../request/request.js'
import type { Guard, RouteRecord } from '../../request/route.js'
import type { FilterRecord } from '../../routing/filters.js'
import type { Attachments } from '../support/while-running.js'

/** How many stories are kept. */
const CAPACITY = 30

/** One bar of the timeline. Its times are those of `performance.now()`. */
export interface Span {
  kind: 'request' | 'guard' | 'loader' | 'handler' | 'after' | 'render'
  label: string
  start: number
  end?: number
  /** How it ended, unless there is nothing to say. */
  status?: string | undefined
  message?: string | undefined
  fields?: [string, string][]
}

/** A request with all that followed from it: its redirects, and the routes that joined it late. */
export interface Story {
  cause: string
  spans: Span[]
}

const STEP_KINDS = { before: 'guard', load: 'loader', handle: 'handler', after: 'after' } as const

function causeOf({ isPrefetch, isLoad, isRefresh, formData, navigation }: RouteRequest): string {
  if (isRefresh) return 'refresh'
  if (isPrefetch) return 'prefetch'
  if (isLoad) return 'load'
  if (formData) return 'submit'
  return navigation.type === 'load' ? 'page load' : navigation.type
}

function nameOf(by: Guard, kind: keyof typeof STEP_KINDS): string {
  const guard = by as FilterRecord | RouteRecord
  if ('run' in guard)
    return `${guard.run.name} ${String(guard.path ?? guard.scope?.path ?? '*')}`.trim()
  const own = kind === 'before' ? guard.before?.name : undefined
  return `${own && own !== 'before' ? own : ''} ${guard.name ?? String(guard.path)}`.trim()
}

/** Keeps the recent stories, newest first, and calls `onChange` as they go on. It keeps no request. */
export function record(core: Core, { on, onStop }: Attachments, onChange: () => void): Story[] {
  const { hooks } = core
  const stories: Story[] = []
  const runs = new WeakMap<Run, { story: Story; span: Span }>()
  const byNavigation = new WeakMap<object, Story>()
  const rendering = new WeakMap<object, Span>()

  function hear<Name extends keyof HookMap>(
    name: Name,
    listener: (...args: HookMap[Name]) => void,
  ): void {
    const heard = (...args: HookMap[Name]): void => {
      listener(...args)
      onChange()
    }
    hooks.bind(name, heard)
    onStop(() => hooks.unbind(name, heard))
  }

  function describe(span: Span, { method, fullPath, formData }: RouteRequest): void {
    span.label = `${method.toUpperCase()} ${fullPath}`
    span.fields = Array.from(formData ?? [], ([name, value]) => [
      name,
      typeof value === 'string' ? value : value.name,
    ])
  }

  hear('start', (run) => {
    const { request, redirects } = run
    // A run that redirects is over, and has yet to end.
    const from = [...core.runs.active].findLast(
      (other) => other.isOver && other.request.fullPath === redirects?.at(-1),
    )
    const redirecting = from && runs.get(from)?.story
    const story = redirecting ||
      (!request.isRefresh && byNavigation.get(request.navigation)) || { cause: '', spans: [] }
    if (!story.spans.length)
      stories.splice(0, stories.length, story, ...stories.slice(0, CAPACITY - 1))
    if (!request.isRefresh) byNavigation.set(request.navigation, story)
    const span: Span = { kind: 'request', label: '', start: performance.now() }
    story.spans.push(span)
    runs.set(run, { story, span })
    // It has its address and its fields only after its first step.
    queueMicrotask(() => {
      describe(span, request)
      story.cause ||= causeOf(request)
    })
  })

  hear('step', (run, kind, by, result) => {
    const { story, span: own } = runs.get(run) ?? {}
    if (!story) return
    describe(own!, run.request)
    const span: Span = { kind: STEP_KINDS[kind], label: nameOf(by, kind), start: performance.now() }
    const finish = (status?: string): void => {
      Object.assign(span, { end: performance.now(), status })
      onChange()
    }
    // A step that redirects is heard of only after the request that it has made.
    const { spans } = story
    const next = spans.findIndex(({ kind }, at) => kind === 'request' && at > spans.indexOf(own!))
    spans.splice(next < 0 ? spans.length : next, 0, span)
    void attempt(
      () => result,
      (value) => finish(kind === 'before' && halts(value) ? 'halted' : undefined),
      () => finish(run.request.signal.aborted ? 'aborted' : 'error'),
    )
  })

  hear('end', (run, result: Result | undefined) => {
    const { span } = runs.get(run) ?? {}
    if (!span) return
    const { error } = result ?? {}
    const message = error instanceof Error ? error.message : undefined
    describe(span, run.request)
    Object.assign(span, {
      end: performance.now(),
      status: result?.status ?? 'redirected',
      message,
    })
  })

  on('commit', ({ method, navigation }) => {
    if (method === 'get')
      rendering.set(navigation, { kind: 'render', label: 'until shown', start: performance.now() })
  })
  on('pageShown', ({ navigation }) => {
    const span = rendering.get(navigation)
    if (span) byNavigation.get(navigation)?.spans.push({ ...span, end: performance.now() })
    onChange()
  })
  return stories
}
