import { expect } from 'vitest'
import { excuse, html, test } from './support.js'

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')))
const utf8 = (text) => Buffer.from(text)
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const page = (text, head = '') => `${head}<title>${text}</title><div id="app">${text}</div>`
const LATIN = 'caf\xe9 \x80'
const JAPANESE = '\x93\xfa\x96\x7b'

const SWAPPED = {
  'a UTF-8 mark over the header': [utf8(`\ufeff${page('é')}`), 'windows-1252', 'é'],
  'UTF-16LE': [utf16(page('é日')), 'utf-8', 'é日'],
  'UTF-16BE': [utf16(page('é日')).swap16(), '', 'é日'],
  'the header over a meta': [bytes(page(LATIN, '<meta charset=utf-8>')), '"ISO-8859-1"', 'café €'],
  'a meta after an unknown header': [
    bytes(page(LATIN, '<meta charset=latin1>')),
    'nonsense',
    'café €',
  ],
  'Shift_JIS in upper-case tags': [
    bytes(
      `<HTML><HEAD><META HTTP-EQUIV="Content-Type" CONTENT="text/html; CHARSET=Shift_JIS">`,
      `<TITLE>${JAPANESE}</TITLE></HEAD><BODY><DIV ID="app">${JAPANESE}</DIV>`,
    ),
    '',
    '日本',
  ],
  'a meta in a comment': [
    utf8(page('é', '<!-- <meta charset=sjis> --><meta charset=utf-8>')),
    '',
    'é',
  ],
  'a meta that claims UTF-16': [utf8(page('é', '<meta charset=utf-16>')), '', 'é'],
  'bytes that are not valid': [bytes(page('a\xffb')), 'utf-8', 'a\ufffdb'],
  'CRLF and CR': [utf8('<div id="app"><pre>\r\na\r\nb\rc</pre></div>'), '', 'a\nb\nc'],
}
const SHOWN = `[document.querySelector('#app')?.textContent, document.title]`
const replyOf = (body, charset = '') => ({
  body,
  headers: { 'content-type': `Text/HTML${charset && `; charset=${charset}`}` },
})

test.for(Object.entries(SWAPPED))(
  'reads %s as the browser does',
  async ([, [body, charset, text]], { server, site, go, js, page: tab, errors }) => {
    server.on('/page', replyOf(body, charset))
    await site()
    await go('/page')
    const swapped = await js(SHOWN)
    expect([swapped[0], await js('isFirst')]).toEqual([text, true])
    await tab.reload()
    expect(await js(SHOWN)).toEqual(swapped)
    excuse(errors, /character encoding/)
  },
)

test('leaves it to the browser to guess an encoding', async ({
  server,
  site,
  js,
  soon,
  errors,
}) => {
  server.on('/page', replyOf(bytes(page(LATIN))))
  await site()
  await js(`void app.navigate('/page')`)
  await soon('[location.pathname, !window.isFirst]').toEqual(['/page', true])
  // Firefox complains of the missing declaration.
  excuse(errors, /encoding/)
})

test('leaves a form of a legacy page to the browser, which writes that encoding', async ({
  server,
  site,
  go,
  js,
}) => {
  const form = html(
    '<form method="post" action="/save"><input name="q" value="\xe9"><button></button></form>',
  )
  server.on('/page', replyOf(bytes(form), 'windows-1252'))
  server.on('/save', html('Saved'))
  await site()
  await go('/page')
  await js(`$('button').click()`)
  await expect.poll(() => server.requests.find(({ path }) => path === '/save')?.body).toBe('q=%E9')
})
