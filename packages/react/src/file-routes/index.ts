// What `virtual:miles-routes` and its pages import. It changes with the plugin, and is not for apps.
export { createRoutes } from './create-routes.js'
export { followEdits } from './hot.js'
