import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import puppeteer, { type Browser } from 'puppeteer-core'
import { ensureBrowser, isRoot, type BrowserName } from './executable.js'

let downloads: string | undefined

/** The folder in which Chromium and Firefox save files. It is removed when the run ends. */
export function downloadFolder(): string {
  return (downloads ??= mkdtempSync(join(tmpdir(), 'miles-downloads-')))
}

export const removeDownloads = (): void =>
  rmSync(downloadFolder(), { recursive: true, force: true })

/** How a browser is set up. */
export interface LaunchOptions {
  /** Whether Back may bring a document back alive. Users' browsers do that when they can. */
  backForwardCache?: boolean
  /** Whether Chromium drops history writes that come too fast, as it does for users. */
  floodProtection?: boolean
}

/** Starts a headless browser that makes no requests of its own. */
export function launch(
  name: Exclude<BrowserName, 'webkit'>,
  { backForwardCache = true, floodProtection = true }: LaunchOptions = {},
): Promise<Browser> {
  const executablePath = ensureBrowser(name)
  if (name === 'firefox') {
    return puppeteer.launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: {
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'browser.chrome.site_icons': false,
        'browser.download.folderList': 2,
        'browser.download.dir': downloadFolder(),
        'browser.download.alwaysOpenPanel': false,
        'browser.newtab.preload': false,
        // One process serves every tab, so a new page does not wait for another to start.
        'fission.autostart': false,
        'dom.ipc.processCount': 1,
        'dom.ipc.keepProcessesAlive.web': 1,
        'dom.ipc.processPrelaunch.enabled': false,
        ...(!backForwardCache && { 'browser.sessionhistory.max_total_viewers': 0 }),
      },
    })
  }
  return puppeteer.launch({
    executablePath,
    downloadBehavior: { policy: 'allow', downloadPath: downloadFolder() },
    ignoreDefaultArgs: floodProtection ? ['--disable-ipc-flooding-protection'] : [],
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      // A new tab starts no process that a test has no use for.
      '--renderer-process-limit=1',
      '--disable-site-isolation-trials',
      '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
      ...(backForwardCache ? [] : ['--disable-back-forward-cache']),
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  })
}
