import type { ReactNode } from 'react'

/** Says what to try on a page, and shows the line that makes it work. */
export function Hint({ children, code }: { children: ReactNode; code: string }) {
  return (
    <div className="hint">
      <p>
        <strong>Try it.</strong> {children}
      </p>
      <pre>{code}</pre>
    </div>
  )
}
