import { defineRoute, Link, type QuerySchema, Route, useQuery } from '@miles-router/react'
import { cleanup } from '@testing-library/react'
import { type } from 'arktype'
import fc from 'fast-check'
import { useEffect } from 'react'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { mount, step } from './support.js'

let latest
function Reader({ source }) {
  const query = useQuery(source)
  useEffect(() => void (latest = query))
  return null
}

function read(schema, url) {
  cleanup()
  const view = mount(url, <Route index element={<Reader source={schema} />} />)
  return { ...view, values: latest[0], issues: latest[2] }
}

/** The URL that `set` writes, which has to read the same at once and after a reload. */
async function written(schema, changes, from = '/') {
  const { history } = read(schema, from)
  await step(() => latest[1](changes))
  const [shown, url] = [latest[0], history.url()]
  const { values, issues } = read(schema, url)
  for (const key of Object.keys(changes)) {
    expect([shown[key], values[key], issues]).toEqual([changes[key], changes[key], undefined])
  }
  return decodeURIComponent(url)
}

const EPOCH = new Date(0)
const toNumber = v.pipe(v.string(), v.transform(Number), v.number())
const SCHEMAS: Record<string, QuerySchema> = {
  Zod: z.object({
    text: z.string().default('a'),
    count: z.number().default(1),
    on: z.boolean().default(true),
    since: z.date().default(EPOCH),
    tags: z.array(z.string()).default(['open']),
    sort: z
      .array(z.object({ id: z.string(), desc: z.boolean() }))
      .default([{ id: 'a', desc: true }]),
    range: z.object({ ids: z.array(z.number()), to: z.date().nullable() }).optional(),
  }),
  'Zod that coerces and catches': z.object({
    text: z.string().catch('a'),
    count: z.coerce.number().catch(1),
    on: z.coerce.boolean().default(true),
    since: z.coerce.date().catch(EPOCH),
    tags: z.array(z.string()).catch(['open']),
    sort: z.array(z.object({ id: z.string(), desc: z.coerce.boolean() })).catch([]),
    range: z.object({ ids: z.array(z.coerce.number()), to: z.coerce.date().nullable() }).optional(),
  }),
  Valibot: v.object({
    text: v.optional(v.string(), 'a'),
    count: v.optional(toNumber, '1'),
    on: v.optional(v.boolean(), true),
    since: v.optional(v.date(), EPOCH),
    tags: v.optional(v.array(v.string()), ['open']),
    sort: v.optional(v.array(v.object({ id: v.string(), desc: v.boolean() })), []),
    range: v.optional(v.object({ ids: v.array(toNumber), to: v.nullable(v.date()) })),
  }),
  ArkType: type({
    text: "string = 'a'",
    count: 'number = 1',
    on: 'boolean = true',
    since: type('Date').default(() => EPOCH),
    tags: type('string[]').default(() => ['open']),
    'sort?': type({ id: 'string', desc: 'boolean' }).array(),
    'range?': { ids: 'number[]', to: 'Date | null' },
  }),
}

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    '',
    '[]',
    '{}',
    'null',
    'true',
    '1',
    '"a"',
    'a,b',
    '2020-01-01',
    '\uD800',
    'a\r\n',
  ),
)
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
const date = fc.date({ noInvalidDate: true })
const plain = { noNullPrototype: true }
const anyValues = fc.record(
  {
    text,
    count: number,
    on: fc.boolean(),
    since: date,
    tags: fc.array(text, { maxLength: 3 }),
    sort: fc.array(fc.record({ id: text, desc: fc.boolean() }, plain), { maxLength: 3 }),
    range: fc.record({ ids: fc.array(number, { maxLength: 3 }), to: fc.option(date) }, plain),
  },
  { ...plain, requiredKeys: [] },
)
const RUNS = { seed: 22, numRuns: 60 }

describe.each(Object.entries(SCHEMAS))('with %s', (_, schema) => {
  test('what set writes reads back after a reload', () =>
    fc.assert(
      fc.asyncProperty(anyValues, async (values) => !!(await written(schema, values, '/?count=5'))),
      RUNS,
    ))

  test('what a link writes reads back', () => {
    const page = defineRoute('/', { query: schema })
    fc.assert(
      fc.property(anyValues, (values) => {
        cleanup()
        const { container } = mount('/', <Link to={page} query={values} />)
        const reading = read(schema, container.querySelector('a')!.getAttribute('href'))
        for (const key of Object.keys(values)) expect(reading.values[key]).toEqual(values[key])
        expect(reading.issues).toBeUndefined()
      }),
      RUNS,
    )
  })

  test('no URL throws', () => {
    const name = fc.constantFrom(
      'count',
      'tags[]',
      'sort[0][id]',
      'sort[$json]',
      'range[ids]',
      'on',
    )
    fc.assert(
      fc.property(fc.array(fc.tuple(name, fc.oneof(text, fc.json()))), (fields) => {
        expect(read(schema, `/?${new URLSearchParams(fields)}`).values.text).toBe('a')
      }),
      RUNS,
    )
  })
})

test.each([
  [{ tags: [] }, '/?tags=[]'],
  [{ tags: ['a', 'b'] }, '/?tags=a&tags=b'],
  [{ sort: [{ id: 'title', desc: false }] }, '/?sort[0][id]=title&sort[0][desc]=false'],
  [{ count: 1, on: false }, '/?count=1&on=false'],
])('%j is written as plainly as it can be', async (changes, url) => {
  expect(await written(SCHEMAS.Zod, changes)).toBe(url)
})

test.each([
  ['a list split at commas', z.string().transform((all) => all.split(',')), ['a', 'b'], 'a,b'],
  ['JSON', z.string().transform((json) => JSON.parse(json)), { a: 1 }, '{"a":1}'],
  ['a day', z.iso.date().transform((day) => new Date(day)), EPOCH, '1970-01-01'],
  ['a bigint', z.bigint(), 2n ** 70n, String(2n ** 70n)],
])('a schema that takes %s gets it', async (_, field, value, spelled) => {
  expect(await written(z.object({ key: field.optional() }), { key: value })).toBe(
    `/?key=${spelled}`,
  )
})

test('a union keeps a number apart from its text', async () => {
  const schema = z.object({ id: z.union([z.string(), z.number()]).optional() })
  expect(await written(schema, { id: '1' })).toBe('/?id=1')
  expect(await written(schema, { id: 1 })).toBe('/?id[$json]=1')
})

test('one ticked checkbox is a list', () => {
  expect(read(SCHEMAS.Valibot, '/?tags=1').values.tags).toEqual(['1'])
})

test.each(['true', 'null', '[]', '2020-01-01'])('%s is not coerced to a number', (given) => {
  const { values, issues } = read(
    z.object({ page: z.coerce.number().default(7) }),
    `/?page=${given}`,
  )
  expect([values, issues.length]).toEqual([{ page: 7 }, 1])
})

test('with no schema, nothing is converted', () => {
  expect(read(undefined, '/?a=[]&b[0][id]=1&c[$json]=1').values).toEqual({
    a: '[]',
    b: { 0: { id: '1' } },
    c: { $json: '1' },
  })
})
