import { createApp, useQuery } from '@miles-router/react'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { mount } from './support.js'

const page = z.coerce.number().default(1)
const json = z.string().transform((text) => JSON.parse(text))
const valibotJson = v.optional(v.pipe(v.string(), v.transform(JSON.parse)), '0')

test.each([
  ['a transform that throws', z.object({ page, f: json.default(0) })],
  ['one of Valibot', v.object({ page: v.pipe(v.string(), v.transform(Number)), f: valibotJson })],
  ['a rule over the whole', z.object({ page, f: z.any().default(0) }).refine(({ f }) => !f)],
  [
    'a rule that blames another key',
    z.object({ page, f: z.any().default(0) }).refine(({ f }) => !f, { path: ['other'] }),
  ],
  [
    'a rule that is async for one key',
    z.object({
      page,
      f: z
        .any()
        .refine(async () => false)
        .default(0),
    }),
  ],
])('%s gives an issue and the default, and spoils no other key', (_, schema) => {
  let read
  const Query = () => void (read = useQuery(schema))
  mount('/?f={&page=2', <Query />)
  expect(read[0]).toEqual({ page: 2, f: 0 })
  expect(read[2]).toEqual([expect.objectContaining({ message: expect.any(String) })])
})

test.each([
  [z.strictObject({ page }), { page: 2 }],
  [z.object({ page, f: z.string().optional().transform(JSON.parse) }), expect.any(Object)],
])('nor does a key that is unknown, or missing, throw (%#)', (schema, values) => {
  let read
  const Query = () => void (read = useQuery(schema))
  mount('/?utm=a&page=2', <Query />)
  expect([read[0], read[2].length]).toEqual([values, 1])
})

test("href gives other sites' URLs back, and never one that runs", () => {
  const { href } = createApp({ base: '/app' })
  const urls = ['https://a.test/b:c?d#e', 'HTTP://a.test', 'mailto:a@b.test', 'tel:+123']
  expect(urls.map((url) => href(url))).toEqual(urls)
  for (const url of ['javascript:alert(1)', ' JavaScript:1//http:', 'data:text/html,a']) {
    expect(() => href(url)).toThrow(TypeError)
  }
})
