// The pattern syntax of Miles's components in a declarative router. See `vite/react-router-patterns.ts`.
export { fullPatterns as patterns } from '@miles-router/engine/plugins'
