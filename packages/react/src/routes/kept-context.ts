import type { ReactNode } from 'react'
import { createContext } from '../react.js'

/** `isLoading`: the matching route has yet to pass its guards and loaders, so `shown` is the fallback. */
export type KeepRoutes = (shown: ReactNode, isLoading: boolean) => ReactNode

/** Within a page of `KeepAlive`, wraps what nested `Routes` show. */
export const KeepRoutesContext = /* @__PURE__ */ createContext<KeepRoutes | undefined>(undefined)
