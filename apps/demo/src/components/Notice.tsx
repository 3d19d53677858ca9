import { useSyncExternalStore } from 'react'
import { getNotice, setNotice, watchNotice } from '../notice.js'

/** Stays in view wherever the page is scrolled to. */
export function Notice() {
  const notice = useSyncExternalStore(watchNotice, getNotice, () => '')
  if (!notice) return null
  return (
    <div className="notice">
      <p role="alert">{notice}</p>
      <button onClick={() => setNotice('')}>Dismiss</button>
    </div>
  )
}
