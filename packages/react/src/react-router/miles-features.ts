// What a router carries only for Miles's own interface. A build with `reactRouter()` leaves out what
// the app cannot reach: see `vite/react-router-features.ts`.
export { addAllMembers, addFullPatterns } from '@miles-router/engine/bindings'
