// The browser is the reference: the same markup must send the same thing with and without the router.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ElementHandle } from 'puppeteer-core'
import { afterAll, expect } from 'vitest'
import { browserHas, bundle, test } from '../support/index.js'
import { WEBKIT_LACKS } from '../support/webkit/exclusions.js'

const router = `
  import { createApp } from '@miles-router/engine'
  const app = createApp({ generateRequestOnPageLoad: false })
  window.routed = []
  const describe = async ([name, value]) => [name, typeof value === 'string' ? value : [value.name, await value.text()]]
  for (const method of ['get', 'post']) {
    app.route(method, '/:path*', async ({ fullPath, formData }) => {
      const fields = await Promise.all([...((method === 'post' && formData) || [])].map(describe))
      routed.push({ method, url: fullPath.split('#')[0], fields })
    })
  }
  app.start()`

const submit = '<button id="go">go</button>'
const form = (attributes: string, fields: string, button = submit) =>
  `<form ${attributes}>${fields}${button}</form>`
const post = 'method="post" action="/to?kept=1"'

const CASES: Record<string, string> = {
  'a relative link': '<a id="go" href="edit?a=b c#x">go</a>',
  'a link with dots, spaces and backslashes': '<a id="go" href="  ..\\é/./a b\n/c ">go</a>',
  'a link to a query': '<a id="go" href="?only=1">go</a>',
  'an empty link': '<a id="go" href="">go</a>',
  'a link under <base>': '<base href="/root.html"><a id="go" href="x">go</a>',
  "a link's child": '<a href="/to" target="_SELF"><b><i id="go">go</i></b></a>',
  'an SVG link': '<svg><a href="/to"><rect id="go" width="50" height="50"/></a></svg>',
  'an old SVG link': '<svg><a xlink:href="/to"><rect id="go" width="50" height="50"/></a></svg>',
  'an area': `<img id="go" usemap="#m" width="50" height="50" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>"><map name="m"><area shape="default" href="/to"></map>`,
  'a link in a shadow root':
    '<span id="go"><template shadowrootmode="open"><a href="/to">go</a></template></span>',
  'a GET form, which replaces the query': form(
    'action="/to?old=1#x"',
    '<input name="q" value="a b&c=é+~*"><input name="q" value="">',
  ),
  'a form with no action': form('method="POST"', '<input name="a" value="1">'),
  'a form with no action under <base>': `<base href="/root.html">${form('', '<input name="a" value="1">')}`,
  'a form with an unknown method': form('method="put" action="to"', '<input name="a" value="1">'),
  'controls of every kind': form(
    post,
    `<input type="checkbox" name="on" checked><input type="checkbox" name="off"><input name="disabled" disabled><input value="nameless">
     <input type="radio" name="r" value="1"><input type="radio" name="r" value="2" checked><input type="hidden" name="_charset_">
     <select name="s" multiple><option selected>a<option>b<option selected value="">c</select>
     <fieldset disabled><input name="inner"></fieldset><input name="t" dirname="t.dir" value="x"><button name="other">other</button>`,
  ),
  'a field outside its form': `<input form="f" name="a" value="1">${form(`id="f" ${post}`, '')}`,
  'line breaks in a POST': form(
    post,
    '<textarea name="t">a\nb&#13;c&#13;\nd</textarea><input type="hidden" name="x&#10;y" value="1&#10;2">',
  ),
  'line breaks in a GET': form('action="/to"', '<textarea name="t">a\nb</textarea>'),
  "the submitter's name and value": form(
    post,
    '<input name="a" value="1">',
    '<button id="go" name="do" value="save">go</button><input name="z">',
  ),
  'formaction and formmethod': form(
    'action="/no"',
    '<input name="a" value="1">',
    '<button id="go" formaction="yes?b" formmethod="post">go</button>',
  ),
  'an empty formaction': form(post, '', '<button id="go" formaction="">go</button>'),
  'formtarget over target': form(
    `${post} target="_blank"`,
    '',
    '<button id="go" formtarget="_self">go</button>',
  ),
  'an image button': form(
    post,
    '',
    '<input id="go" type="image" name="at" alt="go" width="40" height="40">',
  ),
  'fields named as members of a form': form(
    post,
    ['action', 'method', 'target', 'submit', 'getAttribute', 'matches', 'elements']
      .map((name) => `<input name="${name}" value="x">`)
      .join(''),
  ),
  files: form(
    `${post} enctype="multipart/form-data"`,
    '<input type="file" id="file" name="f" multiple><input name="t" value="é">',
  ),
  'a file in a GET': form('action="/to"', '<input type="file" id="file" name="f" multiple>'),
}

const folder = mkdtempSync(join(tmpdir(), 'miles-'))
const upload = join(folder, 'note.txt')
writeFileSync(upload, 'one\ntwo')
afterAll(() => rmSync(folder, { recursive: true }))

test.for(Object.entries(CASES))('%s', async ([, markup], { page, server, skip }) => {
  if (markup.includes('~'))
    skip(!browserHas('standardFormEncoding'), WEBKIT_LACKS.standardFormEncoding)
  const start = '/notes/1?from=here'
  server.on('/router.js', await bundle(router))
  async function press(script: string) {
    server.on('*', `<!doctype html><meta charset="utf-8"><body>${markup}${script}`)
    await page.goto(server.origin + start)
    await ((await page.$('#file')) as ElementHandle<HTMLInputElement> | null)?.uploadFile(upload)
    server.requests.length = 0
    await page.click('#go')
  }

  await press('')
  await expect.poll(() => server.requests.length).toBe(1)
  const [{ method, url, headers, body }] = server.requests
  const sent =
    method === 'POST'
      ? await new Response(body, {
          headers: { 'content-type': headers['content-type']! },
        }).formData()
      : []
  const fields = await Promise.all(
    [...sent].map(async ([name, value]) => [
      name,
      typeof value === 'string' ? value : [value.name, await value.text()],
    ]),
  )
  await page.waitForFunction(`document.readyState === 'complete'`)

  await press('<script src="/router.js"></script>')
  await expect
    .poll(() => page.evaluate('routed'))
    .toEqual([{ method: method.toLowerCase(), url: url.replace(/\?$/, ''), fields }])
  expect(server.requests).toEqual([])
})
