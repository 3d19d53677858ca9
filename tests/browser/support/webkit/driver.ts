import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout as wait } from 'node:timers/promises'

/** Sends a WebDriver command to the session, and gives its value. */
export type Send = (method: string, path: string, body?: object) => Promise<any>

/** Tries until `attempt` gives something truthy, and fails with its last error if it never does. */
export async function until<T>(what: string, attempt: () => Promise<T>): Promise<T> {
  let cause: unknown
  for (const end = Date.now() + 10_000; Date.now() < end; await wait(15)) {
    const result = await attempt().catch((error) => void (cause = error))
    if (result) return result
  }
  throw new Error(`Timed out waiting for ${what}`, { cause })
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts WebKit's driver on a display of its own, and opens a session. */
export async function startSession(
  executable: string,
  flags: string[],
): Promise<{ send: Send; stop(): void }> {
  const port = await freePort()
  // The shell ends its whole group when its input closes, so nothing outlives a killed test run.
  const script = 'xvfb-run -a "$0" --host=127.0.0.1 --port="$1" & read _; kill 0'
  const group = spawn('sh', ['-c', script, executable, String(port)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  const send: Send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(25_000),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message} (${method} ${path})`)
    return value
  }
  await until('WebKitWebDriver', () => send('GET', '/status'))
  const { sessionId } = await send('POST', '/session', {
    capabilities: {
      alwaysMatch: { 'webkitgtk:browserOptions': { args: ['--automation', ...flags] } },
    },
  })
  return {
    send: (method, path, body) => send(method, `/session/${sessionId}${path}`, body),
    stop: () => void group.stdin.end(),
  }
}
