/** The peer with the best median in a row's results. */
function bestPeer({ results, isRate }, peers) {
  const names =
    peers?.filter((name) => results[name]) ??
    Object.keys(results).filter((name) => name !== 'Miles')
  return names.toSorted((a, b) => (results[a].median - results[b].median) * (isRate ? -1 : 1))[0]
}

/** Adds to a row the ratio of Miles to the best of `peers`, and whether that is within `limit`. */
export function againstPeers(row, limit, peers) {
  const peer = bestPeer(row, peers)
  if (!row.results[peer]) return { ...row, outcome: 'no peer to compare with' }
  const ratio = row.results.Miles.median / row.results[peer].median
  return {
    ...row,
    outcome: `${ratio.toFixed(2)} × ${peer}`,
    target: `${row.isRate ? '≥' : '≤'} ${limit} ×`,
    holds: row.isRate ? ratio >= limit : ratio <= limit,
  }
}

/** Adds to a row of two results the ratio of the second to the first, and any limit on it. */
export function asGrowth(row, limit) {
  const [first, second] = Object.values(row.results)
  const ratio = second.median / first.median
  const verdict = limit && { target: `≤ ${limit} ×`, holds: ratio <= limit }
  return { ...row, outcome: `${ratio.toFixed(2)} ×`, ...verdict }
}
