/** The longest URL that is routed, in characters: 2 MiB. */
const MAX_URL_LENGTH = 2 * 1024 * 1024
/** The most fields that one query or form may hold. */
export const MAX_FIELDS = 100_000
/** The most levels that a field may nest. */
export const MAX_DEPTH = 32
/** The most objects and lists that the fields of one query or form may nest into. */
export const MAX_NESTED = 200_000
/** The most redirects that one navigation follows. */
export const MAX_REDIRECTS = 20

/** Throws an error that names the limit when `amount` is past it. */
export function checkLimit(amount: number, limit: number, unit: string): void {
  if (amount > limit) throw new RangeError(`Over the limit of ${limit} ${unit}`)
}

/** Throws when a URL is too long to route. */
export function checkUrlLength(url: string): void {
  checkLimit(url.length, MAX_URL_LENGTH, 'characters (2 MiB) in a URL')
}
