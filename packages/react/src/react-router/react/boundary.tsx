import type { ContextType, ErrorInfo, ReactNode } from 'react'
import { Component } from '../../react.js'
import { isRouteErrorResponse } from '../model/responses.js'
import { DataRouterContext } from './contexts.js'
import { useRouteError } from './data-hooks.js'

interface Props {
  /** The route's own error. It stays on show when a fetcher's action has loaded the page again. */
  error?: unknown
  /** When either is another, the error is forgotten. */
  location?: unknown
  matches?: unknown
  renderError(error: unknown): ReactNode
  children: ReactNode
}

interface State extends Pick<Props, 'location' | 'matches'> {
  caught?: { error: unknown } | undefined
}

/** Catches what is thrown while rendering, and tells the provider of it. */
export class Boundary extends Component<Props, State> {
  static override contextType = DataRouterContext
  declare context: ContextType<typeof DataRouterContext>
  override state: State = {}

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } }
  }

  static getDerivedStateFromProps({ error, location, matches }: Props, state: State): State {
    const kept = location === state.location && matches === state.matches ? state.caught : undefined
    return { location, matches, caught: error === undefined ? kept : { error } }
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.context?.onError?.(error, info)
  }

  override render(): ReactNode {
    const { caught } = this.state
    return caught ? this.props.renderError(caught.error) : this.props.children
  }
}

/** Shown for an error that no route has an element for. */
export function DefaultError(): ReactNode {
  const error = useRouteError()
  let message = error instanceof Error ? error.message : JSON.stringify(error)
  if (isRouteErrorResponse(error)) message = `${error.status} ${error.statusText}`
  return (
    <div role="alert">
      <h2>This page could not be shown.</h2>
      <p>{message}</p>
    </div>
  )
}
