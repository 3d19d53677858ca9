/** Cuts `text` at the first `separator`, which goes to neither side. */
export function cut(text: string, separator: string): [before: string, after: string] {
  const at = text.indexOf(separator)
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)]
}

/** A URL less its fragment. */
export function withoutHash(url: string): string {
  return cut(url, '#')[0]
}

/** A URL less its query and fragment. */
export function pathOf(url: string): string {
  return cut(withoutHash(url), '?')[0]
}

/** Appends `path` to `prefix`, with one slash between them. */
export function joinPaths(prefix: string, path: string): string {
  if (!path || path === '/') return prefix || '/'
  // An optional group such as `{/:name}` brings its own slash.
  return prefix.replace(/\/$/, '') + (/^\{?\//.test(path) ? '' : '/') + path
}

/** Writes a path so that it cannot be read as a host, as one that starts with `//` would be. */
export function asPath(path: string): string {
  return path.startsWith('//') ? `/.${path}` : path
}

/** Whether going to `url` from `here` only follows a fragment. */
export function isFragmentOf(url: string, here: string): boolean {
  return url.includes('#') && withoutHash(url) === withoutHash(here)
}
