import puppeteer, { type Browser } from 'puppeteer-core'
import { ensureBrowser, isRoot, type BrowserName } from './executable.js'

/** Starts a headless browser that makes no requests of its own. */
export function launch(name: BrowserName): Promise<Browser> {
  const executablePath = ensureBrowser(name)
  if (name === 'firefox') {
    return puppeteer.launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: {
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'browser.chrome.site_icons': false,
        'browser.newtab.preload': false,
        // One process serves every tab, so a new page does not wait for another to start.
        'fission.autostart': false,
        'dom.ipc.processCount': 1,
        'dom.ipc.keepProcessesAlive.web': 1,
        'dom.ipc.processPrelaunch.enabled': false,
      },
    })
  }
  return puppeteer.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  })
}
