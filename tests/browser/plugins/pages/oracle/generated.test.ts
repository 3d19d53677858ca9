import fc from 'fast-check'
import { browserName } from '../support.js'
import { bundle, link, living, PIXEL, runs, seeOther, sheet, TALL } from './parts.js'
import { layout, type Step, test } from './play.js'

const SEED = Number(process.env.MODEL_SEED ?? 1)
const RUNS = Number(process.env.MODEL_RUNS ?? 3)
const PATHS = ['/', '/a', '/docs/b', '/docs/c']

const STYLES = [
  sheet('/red.css'),
  sheet('/blue.css'),
  '<style>h1 { color: green }</style>',
  '<style media="print">p { color: red }</style>',
]
const HEAD = [
  ...STYLES,
  PIXEL,
  '<meta name="a" content="1">',
  '<meta name="a" content="2">',
  '<meta name="b" content="1">',
]
const CONTENT = [
  runs('inline'),
  runs('module', 'type="module"'),
  bundle('/late.js'),
  '<script src="/now.js"></script>',
  `<script>document.addEventListener('DOMContentLoaded', () => ran('ready'))</script>`,
  `<script>let count = 1; ran(count)</script>`,
  '<style>p { font-size: 9px }</style>',
  PIXEL,
  '<div><template shadowrootmode="open">shadow</template></div>',
]

const some = (parts: string[]) =>
  fc.shuffledSubarray(parts, { maxLength: 4 }).map((chosen) => chosen.join(''))
const page = fc.record({
  head: some(HEAD),
  content: some(CONTENT),
  after: fc.constantFrom('', '', ...STYLES),
  // A driven WebKit has no cache, so there the first page's classes count as a script's.
  html:
    browserName === 'webkit'
      ? fc.constantFrom('', 'dir="rtl"')
      : fc.constantFrom('', 'class="dark"', 'class="dark wide" dir="rtl"'),
  body: fc.constantFrom('', 'class="wide"', 'data-page="x"'),
  build: fc.constantFrom(1, 1, 1, 1, 2),
  status: fc.constantFrom(200, 200, 200, 404),
  control: fc.constantFrom('private', 'no-cache', 'max-age=0'),
})
const move = fc.record({
  kind: fc.constantFrom(
    'link',
    'link',
    'fragment',
    'redirect',
    'post',
    'back',
    'back',
    'forward',
    'reload',
  ),
  by: fc.integer({ min: 1, max: PATHS.length - 1 }),
  scroll: fc.constantFrom(0, 700),
})
const cases = fc.sample(
  fc.tuple(
    fc.array(page, { minLength: 4, maxLength: 4 }),
    fc.array(move, { minLength: 8, maxLength: 8 }),
  ),
  { seed: SEED, numRuns: RUNS },
)

const NAV = PATHS.map(
  (path, index) =>
    link(path, `link${index}`) +
    link(`${path}#end`, `fragment${index}`) +
    link(`/go?${path}`, `redirect${index}`) +
    `<form method="post" action="/go?${path}"><button id="post${index}">post</button></form>`,
).join('')

/** Turns moves into steps, by keeping track of where they lead. */
function stepsOf([pages, moves]: (typeof cases)[number]): Step[] {
  const entries = [0]
  let at = 0
  return moves.flatMap(({ kind, by, scroll }): Step[] => {
    const isPress = kind === 'back' || kind === 'forward' || kind === 'reload'
    if (isPress) {
      const next = at + { back: -1, forward: 1, reload: 0 }[kind]
      if (!(next in entries)) return []
      at = next
    } else entries.splice(++at, Infinity, (entries[at - 1] + by) % PATHS.length)
    const action = isPress ? { press: kind } : { click: `#${kind}${entries[at]}` }
    const until = kind === 'reload' ? '!window.isOld' : undefined
    // Firefox restores no position on a page with an error status.
    const differs = isPress && pages[entries[at]].status !== 200 ? ['scroll'] : []
    return [{ scroll, ...action, sees: PATHS[entries[at]], until, loads: 'maybe', differs }]
  })
}

test.for([...cases.keys()])(
  `generated site and journey %i of seed ${SEED}`,
  { timeout: 60_000 },
  async (index, { agrees }) => {
    const [pages] = cases[index]
    await agrees((server) => {
      for (const color of ['red', 'blue'])
        server.on(`/${color}.css`, `h1 { color: ${color} } .dark p { color: ${color} }`)
      for (const name of ['now', 'late']) server.on(`/${name}.js`, `ran('${name}')`)
      for (const build of [1, 2]) server.on(`/app-${build}.js`, living(`app-${build}`))
      server.on('/go', ({ url }) => seeOther(url.split('?')[1]))
      for (const [at, { content, head, build, status, control, ...parts }] of pages.entries()) {
        server.on(PATHS[at], {
          status: at ? status : 200,
          headers: { 'cache-control': control },
          body: layout(PATHS[at], `${NAV}${TALL}<h2 id="end">End</h2>${TALL}${content}`, {
            ...parts,
            head: head + bundle(`/app-${build}.js`),
          }),
        })
      }
    }, stepsOf(cases[index]))
  },
)
