import { parseArgs } from 'node:util'

/** Ends the process over a mistake in how it was called. */
export function refuse(reason) {
  console.error(reason)
  process.exit(2)
}

/** As `parseArgs`, but a bad option is refused, with `usage` after the reason. */
export function readArguments(config, usage) {
  try {
    return parseArgs(config)
  } catch (error) {
    return refuse(error.message + usage)
  }
}
