import { readBody } from './read-body.js'
import { trusted } from './trusted.js'

function decoderFor(label: string | null | undefined): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined
  } catch {
    return undefined
  }
}

function charsetIn(contentType: string | null): string | undefined {
  return /charset\s*=\s*["']?\s*([^\s"';]+)/i.exec(contentType ?? '')?.[1]
}

function byteOrderMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return first === 0xff && second === 0xfe ? 'utf-16le' : undefined
}

function declaredInMarkup(bytes: Uint8Array): TextDecoder | undefined {
  // The parser knows a real tag from one in a comment or a script. Any byte is valid Latin-1.
  const draft = new DOMParser().parseFromString(
    trusted('createHTML', new TextDecoder('latin1').decode(bytes)),
    'text/html',
  )
  for (const meta of draft.querySelectorAll('meta[charset],meta[http-equiv=content-type i]')) {
    const decoder = decoderFor(
      meta.getAttribute('charset') ?? charsetIn(meta.getAttribute('content')),
    )
    // A tag that could be read this way is not in UTF-16, whatever it says.
    if (decoder?.encoding.startsWith('utf-16')) return new TextDecoder()
    if (decoder) return decoder.encoding === 'x-user-defined' ? decoderFor('latin1') : decoder
  }
  return undefined
}

/** Markup as text. `encoding` is missing where nothing declared one, and the text is a guess. */
export interface Decoded {
  html: string
  encoding: string | undefined
}

/** Decodes a response by its byte-order mark, else its header, else its `<meta>`. */
export async function decodeHtml(response: Response): Promise<Decoded> {
  const bytes = await readBody(response)
  const decoder =
    decoderFor(byteOrderMark(bytes)) ??
    decoderFor(charsetIn(response.headers.get('content-type'))) ??
    declaredInMarkup(bytes)
  if (decoder) return { html: decoder.decode(bytes), encoding: decoder.encoding }
  const html = new TextDecoder().decode(bytes)
  const isUtf8 = !html.includes('\ufffd')
  return { html: isUtf8 ? html : new TextDecoder('latin1').decode(bytes), encoding: undefined }
}
