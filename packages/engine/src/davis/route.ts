import { runHandlers } from '../navigation/steps.js'
import type { Path } from '../request/route.js'
import type { DavisRequest } from './types/request.js'
import type { DavisHandler, DavisRoute, DavisRouteClass } from './types/router.js'

/** For each path made from a string, its `:name`s and `*name`s with the index of their capture. */
const declaredParams = new WeakMap<RegExp, [name: string, index: number][]>()

const toSource = (path: string): string =>
  path
    .replace(/([:*]\w+)\.(?=[:*]\w)/g, '$1\\.')
    .replace(/:\w+/g, '([^/]+)')
    .replace(/\*\w+/g, '(.*)')

const countCaptures = (source: string): number =>
  source.replace(/\\.|\[(\\.|[^\]\\])*\]/g, '_').split(/\((?!\?)|\(\?<\w/).length - 1

function compile(path: string): RegExp {
  const compiled = new RegExp(`^${toSource(path)}$`, 'gi')
  declaredParams.set(
    compiled,
    Array.from(path.matchAll(/[:*](\w+)/g), ({ 1: name, index }) => [
      name,
      countCaptures(toSource(path.slice(0, index))),
    ]),
  )
  return compiled
}

function construct(
  this: DavisRoute,
  method: Path,
  path: Path,
  handlers?: DavisHandler | DavisHandler[],
): void {
  this.paramNames = Array.from(String(path).matchAll(/[:*|](\w+)/g), (found) => found[1])
  this.path = path instanceof RegExp ? path : compile(path)
  this.method = method instanceof RegExp ? method : new RegExp(`^${method}$`, 'i')
  this.handlers = typeof handlers === 'function' ? [handlers] : handlers
}

const methods: Partial<DavisRoute> & ThisType<DavisRoute> = {
  match(method, path) {
    this.reset()
    return this.method.test(method!) && this.path.test(path!)
  },
  reset() {
    this.method.lastIndex = this.path.lastIndex = 0
  },
  run(target) {
    const request = target as DavisRequest
    this.reset()
    const captures = this.path.exec(request.path)?.slice(1)
    if (captures) {
      captures.forEach((capture, index) => (request.params[this.paramNames[index]] = capture))
      // Other groups, and words after a bar, put the names out of step with the captures.
      for (const [name, index] of declaredParams.get(this.path) ?? []) {
        request.params[name] = captures[index]
      }
    }
    return runHandlers(this.handlers ?? [], request)
  },
  toString() {
    return `${this.method} ${this.path}`
  },
}
Object.assign(construct.prototype, methods)

export const Route = construct as unknown as DavisRouteClass
