/** Ends a selector, to leave out pages that are kept hidden. Asking for styles would force a layout. */
export const SHOWN = ':not([style*="display: none"],[style*="display: none"] *)'

export const allShown = (root: ParentNode, selector: string): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector + SHOWN),
]
