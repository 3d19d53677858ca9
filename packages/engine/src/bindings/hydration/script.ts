/**
 * The attribute that marks the script with the hydration data. Its value is the format's version:
 * 2 adds `page`, `hasInnerRoutes`, `sent`, and a value's `encoded` and `promises` to 1.
 */
export const DATA_ATTRIBUTE = 'data-miles'

/** The document's script of hydration data, if it has one of a known version. */
export function findDataScript(): Element | null | undefined {
  return globalThis.document?.querySelector('script[data-miles="1"],script[data-miles="2"]')
}
