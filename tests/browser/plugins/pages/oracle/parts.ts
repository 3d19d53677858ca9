// What real sites are made of.
import type { Responder } from '../../../support/server.js'

export const link = (href: string, id = href.replace(/\W/g, '') || 'home') =>
  `<a id="${id}" href="${href}">${id}</a> `
export const runs = (name: string, attributes = '') =>
  `<script ${attributes}>ran('${name}')</script>`
export const sheet = (href: string) => `<link rel="stylesheet" href="${href}">`
export const bundle = (src: string) => `<script src="${src}" defer></script>`
/** A bundle's source. It leaves a trace for as long as its document lives. */
export const living = (name: string) => `(window.live ??= []).push('${name}')`
export const TALL = '<p style="height:3000px">tall</p>'

export const PIXEL = '<noscript><img height="1" src="/pixel?id=1&amp;ev=view"></noscript>'
/** Adds a style and a class before the router starts, as consent banners do. */
export const CONSENT = `<script>
  document.documentElement.classList.add('consented')
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'body { background: #eee }' }))
</script>`
export const ANALYTICS = `<script>
  (function (tag) { tag.async = true; tag.src = '/analytics.js'; document.head.append(tag) })(document.createElement('script'))
</script>`

export const seeOther = (location: string, status = 303, headers = {}) => ({
  status,
  headers: { location, ...headers },
})

/** Answers once, and is gone after that. */
export function once(reply: Exclude<Responder, Function>): Responder {
  let isSpent = false
  return () => (isSpent ? { status: 410, body: '<title>Gone</title>' } : ((isSpent = true), reply))
}

export const attachment = (name: string, body: string) => ({
  headers: {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename="${name}"`,
  },
  body,
})

/** Silence, as a WAV file. */
export function sound(seconds = 0.1) {
  const size = 8000 * seconds
  const header = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....',
    'latin1',
  )
  header.writeUInt32LE(size + 36, 4)
  header.writeUInt32LE(size, 40)
  const body = Buffer.concat([header, Buffer.alloc(size, 128)])
  return { headers: { 'content-type': 'audio/wav', 'content-length': body.length }, body }
}
