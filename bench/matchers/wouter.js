import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { matchRoute, useRouter } from 'wouter'

// Its default parser is only to be had from a hook.
let parse
renderToString(createElement(() => void (parse = useRouter().parser)))

export function declare(patterns) {
  // `Switch` parses each pattern on every render. Parsing once is wouter at its best.
  const parsed = patterns.map((pattern) => parse(pattern))
  const asParsed = (pattern) => pattern
  return {
    find(url) {
      for (let id = 0; id < parsed.length; id++) {
        const [matches, params] = matchRoute(asParsed, parsed[id], url)
        if (matches) return { id, params }
      }
      return undefined
    },
    read: ({ id, params }) => ({
      id,
      params: Object.fromEntries(parsed[id].keys.map((key) => [key, params[key]])),
    }),
  }
}
