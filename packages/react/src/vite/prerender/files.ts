// Which file of a static site holds which page.

export const NOT_FOUND_FILE = '404.html'
export const ORIGIN = 'http://localhost'

/** The path of Vite's `base`. One with a host says where the assets are, and not the pages. */
export const basePathOf = (base: string): string =>
  /^\/(?!\/)/.test(base) ? new URL(base, ORIGIN).pathname : '/'

/** The names in a URL's path below the base. Gives nothing if one cannot be that of a folder. */
export function namesIn(path: string): string[] | undefined {
  try {
    const names = path ? path.replace(/\/$/, '').split('/').map(decodeURIComponent) : []
    return names.some((name) => /^\.{0,2}$|[/\\]/.test(name) || name.includes('\0'))
      ? undefined
      : names
  } catch {
    return undefined
  }
}

export function fileOfPage(path: string): string | undefined {
  return namesIn(path)?.concat('index.html').join('/')
}

/** Gives a function that reserves a file for a page. That throws if another page needs its place. */
export function createFileClaims(): (file: string, page: string) => void {
  const claims = new Map<string, { page: string; isFile: boolean }>()
  return (file, page) => {
    const names = file.split('/')
    for (let length = names.length; length > 0; length--) {
      const path = names.slice(0, length).join('/')
      const isFile = length === names.length
      // macOS and Windows take these for one name, and the site may be built or served there.
      const key = path.normalize().toLowerCase()
      const other = claims.get(key)
      if (other && (isFile || other.isFile))
        throw new Error(`would share ${path} with ${other.page}`)
      if (!other) claims.set(key, { page, isFile })
    }
  }
}
