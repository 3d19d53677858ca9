import type { TestProject } from 'vitest/node'
import { ensureBrowser, type BrowserName } from './executable.js'

/** Installs a missing browser before any test's clock starts. */
export default function setup(project: TestProject): void {
  ensureBrowser(project.name as BrowserName)
}
