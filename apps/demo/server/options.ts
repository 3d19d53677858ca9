import type { RenderOptions } from '@miles-router/react/server'

/** The nonce lets React's own scripts past the Content-Security-Policy. */
export default function optionsFor(_: Request, nonce: string): RenderOptions {
  return { nonce, headers: { 'cache-control': 'no-cache' } }
}
