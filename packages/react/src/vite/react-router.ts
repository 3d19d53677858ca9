// Switches an app that was written for React Router over to Miles's dialect of it.
import { resolve } from 'node:path'
import type { Plugin, UserConfig } from 'vite'
import { ENTRY } from './project.js'
import { isCommonJs, printRequire } from './react-router-commonjs.js'
import { leaveOutFeatures } from './react-router-features.js'
import { findImporters, installedVersion, type Package } from './react-router-packages.js'

/** The options of `reactRouter`. */
export interface ReactRouterOptions {
  /** Whose meaning the app gets. The default is that of the installed React Router, or else 7. */
  version?: 6 | 7 | 8 | undefined
}

const REACT_ROUTER = /^react-router(\/dom|-dom(\/server(\.m?js)?)?)?$/

function entryFor(version: unknown): string {
  const major = Number.parseInt(String(version))
  if (major >= 6) return `${ENTRY}/react-router${major === 6 ? '/v6' : ''}`
  throw new Error(
    `reactRouter() stands in for React Router 6, 7 and 8, and not for ${String(version)}`,
  )
}

/** Has every import of React Router, in the app and in its packages, lead to Miles. */
export function reactRouter({ version }: ReactRouterOptions = {}): { name: string } {
  const own = ENTRY.startsWith('@') ? ENTRY : 'miles-router'
  let importers: Package[] = []
  /** Vitest runs the browser's code in Node too, unless it is in its browser mode. */
  let isTestInNode = false

  const plugin: Plugin = {
    name: 'miles:react-router',
    enforce: 'pre',

    config(config, { command }): UserConfig {
      const root = resolve(config.root ?? '')
      const { test } = config as { test?: { browser?: { enabled?: boolean } } }
      importers = findImporters(root)
      isTestInNode = !!process.env.VITEST && !test?.browser?.enabled
      // A package that Node loads by itself would get the real React Router. Miles goes along, as its
      // other entries have to share the dialect's contexts, and a build cannot import its parser by name.
      const noExternal = [
        ...importers.map(({ name }) => name),
        own,
        '@miles-router/engine',
        ...(command === 'build' ? ['path-to-regexp'] : []),
      ]
      return {
        resolve: {
          alias: [
            { find: REACT_ROUTER, replacement: entryFor(version ?? installedVersion(root) ?? 7) },
          ],
          // A shared package of a workspace has no Miles of its own, and gets the app's.
          dedupe: [own],
          noExternal,
        },
      }
    },

    ...leaveOutFeatures(),

    transform: {
      filter: { id: /\.c?js(\?|$)/ },
      handler(text, id) {
        const { command, consumer } = this.environment.config
        const isInNode = command === 'serve' && (consumer === 'server' || isTestInNode)
        const [file] = id.split('?') as [string]
        const owner = isInNode && importers.find(({ folder }) => file.startsWith(folder))
        if (!owner || !isCommonJs(file, text)) return undefined
        return { code: printRequire(file, owner.folder, REACT_ROUTER), map: { mappings: '' } }
      },
    },
  }
  return plugin
}
