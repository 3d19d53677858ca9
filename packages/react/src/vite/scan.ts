// Where Vite looks for dependencies to bundle ahead. Its search does not go through a virtual module.
import { posix } from 'node:path'
import type { EnvironmentOptions, UserConfig } from 'vite'
import type { MilesOptions } from './options.js'
import { withSlashes } from './project.js'

const asGlob = (path: string): string =>
  posix.normalize(withSlashes(path)).replace(/[()[\]{}*?!|]/g, '\\$&')

/** The entries that an environment's own options name. */
export function inputsOf({ input, build }: EnvironmentOptions = {}): string[] {
  const given = input ?? build?.rolldownOptions?.input ?? build?.rollupOptions?.input ?? []
  return typeof given === 'string' ? [given] : Object.values(given)
}

/** Naming any entries turns Vite's own choice off, so that is named too. */
export function entriesToScan(config: UserConfig, { pages, document }: MilesOptions): string[] {
  const client = config.environments?.client
  const own = document ? [asGlob(document)] : []
  if (pages) own.push(`${asGlob(pages).replace(/\/$/, '')}/**/!(*.test|*.spec|*.stories).[jt]sx`)
  if (config.optimizeDeps?.entries || client?.optimizeDeps?.entries) return own
  const inputs = [...inputsOf(config as EnvironmentOptions), ...inputsOf(client)]
  if (!inputs.length) return document ? own : ['**/*.html', ...own]
  // A path that starts with a slash may also start at the root.
  return [...inputs.flatMap((input) => [input, `./${input}`]).map(asGlob), ...own]
}
