import { ensureBrowser } from '../executable.js'
import type { LaunchOptions } from '../launch.js'
import { type Send, startSession } from './driver.js'
import { createPage } from './page.js'

/** WebKit, which puppeteer cannot drive. It has one page at a time. */
export async function launchWebKit({ backForwardCache = true }: LaunchOptions) {
  const session = await startSession(ensureBrowser('webkit'), [
    `--enable-page-cache=${backForwardCache}`,
  ])
  // One command at a time, in the order of the calls.
  let last: Promise<unknown> = Promise.resolve()
  const send: Send = (...command) => {
    const answer = last.then(() => session.send(...command))
    last = answer.catch(() => {})
    return answer
  }
  return {
    async newPage(errors: string[]) {
      // A new tab would stay hidden, and take no input.
      const { handle } = await send('POST', '/window/new', { type: 'window' })
      await send('POST', '/window', { handle })
      return createPage(send, errors)
    },
    close: async () => session.stop(),
  }
}
