// Serves the built demo on loopback. With --ssr, the notes app is rendered here first.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { createDemoServer } from './server.js'

const server = createDemoServer({ rendersOnServer: process.argv.includes('--ssr') })
const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening')

// Any free port will do in place of the default, but not in place of one that was asked for.
if (process.env.PORT) await listen(Number(process.env.PORT))
else await listen(4173).catch(() => listen(0))

console.log(`The demo is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
