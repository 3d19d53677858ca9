import { type Binding, prefetchLink } from '@miles-router/engine/bindings'
import type { ComponentProps, ReactNode } from 'react'
import { forwardRef, useEffect, useImperativeHandle, useRef } from '../react.js'

/** When a link loads its target: on hover, focus or touch; once in view; or when the page is idle. */
export type PrefetchTrigger = 'hover' | 'viewport' | 'idle'

/** A pointer that is only passing over a link leaves it within this many milliseconds. */
const HOVER_DELAY = 50
/** How long a page is left to settle before its idle links load. */
const IDLE_DELAY = 200

/** Calls `load` when the trigger fires, until the returned function is called. */
function watch(link: Element, on: true | PrefetchTrigger, load: () => void): () => void {
  if (on === 'viewport') {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) load()
    })
    observer.observe(link)
    return () => observer.disconnect()
  }
  let timer: ReturnType<typeof setTimeout> | undefined
  const types = on === 'idle' ? [] : ['mouseover', 'mouseout', 'focusin', 'touchstart']
  const listener = ({ type }: Event): void => {
    clearTimeout(timer)
    if (type === 'mouseover') timer = setTimeout(load, HOVER_DELAY)
    else if (type !== 'mouseout') load()
  }
  if (on === 'idle') timer = setTimeout(load, IDLE_DELAY)
  for (const type of types) link.addEventListener(type, listener, { passive: true })
  return () => {
    clearTimeout(timer)
    for (const type of types) link.removeEventListener(type, listener)
  }
}

interface Props extends Omit<ComponentProps<'a'>, 'ref'> {
  binding: Binding
  layer: boolean | undefined
  fullPath: string | undefined
  on: boolean | PrefetchTrigger
}

/** Apart from `Link`, so that a link which does not prefetch has no effects to run. */
export const PrefetchingAnchor = /* @__PURE__ */ forwardRef<HTMLAnchorElement, Props>(
  ({ binding, fullPath, layer, on, ...anchor }, ref): ReactNode => {
    const link = useRef<HTMLAnchorElement>(null)
    useImperativeHandle(ref, () => link.current!, [])
    useEffect(() => {
      const { connection } = navigator as { connection?: { saveData?: boolean } }
      if (!on || !fullPath || connection?.saveData) return undefined
      return watch(link.current!, on, () => prefetchLink(binding, fullPath, layer))
    }, [binding, fullPath, layer, on])
    return (
      <a data-no-prefetch={on ? undefined : ''} {...anchor} ref={link}>
        {anchor.children}
      </a>
    )
  },
)
