import { spawn } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { env, freshCopy, temporaryFolder } from './support/commands.js'

const checkout = freshCopy(temporaryFolder())

test.each([
  ['start', '<div id="root"></div>'],
  ['start:ssr', '<h1>Packing list</h1>'],
])(
  'npm run %s installs, builds, serves the demo and prints its address',
  async (script, markup) => {
    // In a group of its own, so that the server can be stopped along with npm.
    const npm = spawn('npm', ['run', script], {
      cwd: checkout,
      env: { ...env, PORT: '0' },
      detached: true,
    })
    onTestFinished(() => {
      if (npm.exitCode === null) process.kill(-npm.pid!)
    })

    const address = await new Promise<string>((resolve, reject) => {
      let output = ''
      const hear = (text: Buffer) => {
        const found = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += String(text)))
        if (found) resolve(found[0])
      }
      npm.stdout.on('data', hear)
      npm.stderr.on('data', hear)
      npm.on('close', () => reject(new Error(output)))
    })
    expect(await (await fetch(`${address}notes/1`)).text()).toContain(markup)
  },
  300_000,
)
