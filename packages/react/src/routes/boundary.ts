import type { ReactNode } from 'react'
import { Component } from '../react.js'

interface Props {
  /** Another value clears the error. */
  resetKey: unknown
  renderError(error: unknown): ReactNode
  children: ReactNode
}

interface State {
  resetKey?: unknown
  caught?: { error: unknown } | undefined
}

/** Catches what is thrown while rendering, which only a class can do. */
export class Boundary extends Component<Props, State> {
  override state: State = {}

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } }
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { resetKey, caught: undefined }
  }

  override render(): ReactNode {
    const { caught } = this.state
    return caught ? this.props.renderError(caught.error) : this.props.children
  }
}
