// Builds the root package, which is what an install from git gets: both packages under dist/.
import { execSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'

// An install in the workspace runs `prepare` too, and has no use for the umbrella.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env
if (event === 'prepare' && agent.startsWith('pnpm')) process.exit()

const engine = JSON.parse(readFileSync('packages/engine/package.json', 'utf8'))

/** Points a file's imports of the engine at the copy beside it, as no such package is installed. */
function linkToEngine(file) {
  const toEngine = relative(dirname(file), 'dist/engine').replaceAll(sep, '/')
  const linked = readFileSync(file, 'utf8').replaceAll(
    /(?<=['"])@miles-router\/engine([\w/]*)(?=['"])/g,
    (_, entry) => posix.join(toEngine, engine.exports[`.${entry}`]),
  )
  writeFileSync(file, linked)
}

rmSync('dist', { recursive: true, force: true })
for (const name of ['engine', 'react']) {
  const { scripts } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'))
  execSync(scripts.build, { cwd: `packages/${name}`, stdio: ['ignore', process.stderr, 'inherit'] })
  for (const folder of ['dist', 'src']) {
    cpSync(`packages/${name}/${folder}`, `dist/${name}/${folder}`, {
      recursive: true,
      filter: (path) => !path.endsWith('.tsbuildinfo'),
    })
  }
}
for (const file of ['vite-client.d.ts', 'react-router.d.cts', 'react-router-v6.d.cts']) {
  cpSync(`packages/react/${file}`, `dist/react/${file}`)
}
for (const file of readdirSync('dist/react/dist', { recursive: true })) {
  if (/\.(js|d\.ts)$/.test(file)) linkToEngine(join('dist/react/dist', file))
}
