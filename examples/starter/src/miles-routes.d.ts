// Written by Miles's Vite plugin from the app's routes. Edits are overwritten.
/// <reference types="@miles-router/react/vite/client" />
import type {} from '@miles-router/react'

declare module '@miles-router/react' {
  interface Register {
    strict: true
    paths:
      | "/"
      | "/notes"
      | "/notes/:id"
    actions: never
    methods: {
      "post": "/notes"
    }
    queries: {
      "/notes": typeof import("./pages/notes/index.js").route
      "/notes/:id": typeof import("./pages/notes/[id].js").route
    }
  }
}
