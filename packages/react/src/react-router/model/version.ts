import type { Future } from './types.js'

/** Only version 6's entry sets flags, and it always sets this one. */
export const isVersion6 = (future: Future): boolean => 'v7_relativeSplatPath' in future
