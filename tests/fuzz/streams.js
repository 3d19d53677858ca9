// Writes random data as a server does, and reads it back through an HTML parser as a browser does.
import assert from 'node:assert/strict'
import * as devalue from 'devalue'
import { JSDOM } from 'jsdom'
import { readHydrationData } from '../../packages/engine/dist/bindings/hydration/data.js'
import { createDataStream } from '../../packages/react/dist/server/data-stream.js'
import { toDataScript } from '../../packages/react/dist/server/json.js'

const TEXT = [
  ...'</script> </SCRIPT <script> <!-- --> ]]> </body></html> " \\ \\u003c & $& é \0 \r \u2028 \ud800'.split(
    ' ',
  ),
  '<script type="application/json" data-miles-part="1">',
]
const KEYS = '__proto__ constructor then data error promises encoded length 0 a </script>'.split(
  ' ',
)

class Rejected {
  constructor(status) {
    this.status = status
  }
}

function makeValue(random, depth) {
  const some = () => Array.from({ length: random.below(4) }, () => makeValue(random, depth - 1))
  switch (depth ? random.below(7) : random.below(2)) {
    case 0:
      return random.text(TEXT, 4)
    case 1:
      return random.pick([null, true, 0, 1.5])
    case 2:
      return some()
    case 3:
    case 4:
      return Object.fromEntries(some().map((value) => [random.pick(KEYS), value]))
    case 5:
      return Promise.resolve(makeValue(random, depth - 1))
    default: {
      const error = Object.assign(new Error(random.text(TEXT, 3)), {
        status: random.pick([404, undefined]),
      })
      const promise = Promise.reject(error)
      promise.catch(() => {})
      return promise
    }
  }
}

/** A value with what each of its promises has come to. */
async function settled(value) {
  if (value instanceof Promise) {
    return value.then(
      async (inner) => ['resolved', await settled(inner)],
      ({ status }) => new Rejected(status),
    )
  }
  if (typeof value !== 'object' || !value) return value
  const entries = Object.entries(value).map(async ([key, item]) => [key, await settled(item)])
  return [Array.isArray(value), ...(await Promise.all(entries))]
}

const { window } = new JSDOM()

/** Runs with the parser's document as the global one, which the other targets must not see. */
async function inDocument(html, run) {
  window.document.body.innerHTML = html
  Object.assign(globalThis, {
    document: window.document,
    MutationObserver: window.MutationObserver,
  })
  try {
    return await run(window.document)
  } finally {
    delete globalThis.document
    delete globalThis.MutationObserver
  }
}

export async function streams(random, input) {
  const data = [makeValue(random, 4)]
  const expected = (input.data = await settled(data))
  // devalue refuses these keys.
  const codec =
    random.below(2) && !/"__proto__"/.test(JSON.stringify(expected)) ? devalue : undefined
  const dataStream = createDataStream(codec, 10_000, () => {})
  const routes = [dataStream.serialize(dataStream.prepare(data, 'A loader'))]
  const scripts = [toDataScript('data-miles', 2, { groups: { a: { routes } } })]
  while (dataStream.unsent) {
    const script = dataStream.nextScript()
    if (script) scripts.push(script)
    else await new Promise(setImmediate)
  }
  dataStream.close()
  const html = (input.html = scripts.join(''))

  await inDocument(html, async (document) => {
    const nodes = Array.from(document.body.childNodes, ({ type }) => type)
    assert.deepEqual(
      nodes,
      scripts.map(() => 'application/json'),
      'something has left its script',
    )
    assert.deepEqual(await settled(readHydrationData(codec).groups.a.routes[0].data), expected)
  })
  // A page that is cut anywhere has no data, or promises that all end.
  await inDocument(html.slice(0, random.below(html.length)), () =>
    settled(readHydrationData(codec)),
  )
}
