/** Stands in for a note that is slow to load. */
export function Skeleton() {
  return (
    <div className="stack narrow skeleton" aria-busy>
      <p className="soft">Loading the note…</p>
      <div />
      <div />
    </div>
  )
}
