// The app that a component makes inside another router's provider. See `vite/react-router-patterns.ts`.
export { createBareApp as createHostApp } from '@miles-router/engine/bindings'
