import { type ParamsOf, type PathParams, pattern } from '@miles-router/engine'
import { expectTypeOf } from 'vitest'

expectTypeOf<ParamsOf<'/about'>>().toEqualTypeOf<{}>()
expectTypeOf<ParamsOf<'/notes/:id'>>().toEqualTypeOf<{ id: string }>()
expectTypeOf<ParamsOf<'/dl/:file.:ext'>>().toEqualTypeOf<{ file: string; ext: string }>()
expectTypeOf<ParamsOf<'/cars;colour=:colour'>>().toEqualTypeOf<{ colour: string }>()
expectTypeOf<ParamsOf<'/files{/:name}/:id'>>().toEqualTypeOf<{ name?: string; id: string }>()
expectTypeOf<ParamsOf<'/team/:slug?'>>().toEqualTypeOf<{ slug?: string }>()
expectTypeOf<ParamsOf<'/team/:rest*'>>().toEqualTypeOf<{ rest?: string[] }>()
expectTypeOf<ParamsOf<'/team/:rest+'>>().toEqualTypeOf<{ rest: string[] }>()
expectTypeOf<ParamsOf<'/files/*path'>>().toEqualTypeOf<{ path: string }>()
expectTypeOf<ParamsOf<'/admin/*'>>().toEqualTypeOf<{ '*'?: string }>()
expectTypeOf<ParamsOf<'/admin/**'>>().toEqualTypeOf<{ '*'?: string }>()
expectTypeOf<ParamsOf<'/admin/(.*)'>>().toEqualTypeOf<{ '*'?: string }>()
expectTypeOf<ParamsOf<'/users/:id(\\d+)'>>().toEqualTypeOf<{ id: string }>()
expectTypeOf<ParamsOf<'/:lang(en|fi)?/:at([:)*]+)'>>().toEqualTypeOf<{
  lang?: string
  at: string
}>()
expectTypeOf<ParamsOf<'/(v1|v2)/(\\d+)'>>().toEqualTypeOf<{ '0': string; '1': string }>()
expectTypeOf<ParamsOf<'/:"a b"/:größe/\\:no'>>().toEqualTypeOf<{ 'a b': string; größe: string }>()

// Where the compiler cannot know the pattern, any name may be there.
expectTypeOf<ParamsOf<string>>().toEqualTypeOf<PathParams>()
expectTypeOf<ParamsOf<`/notes/${string}`>>().toEqualTypeOf<PathParams>()
expectTypeOf<ParamsOf<RegExp>>().toEqualTypeOf<PathParams>()

const note = pattern('/notes/:id')
expectTypeOf(note.match('/notes/1')).toEqualTypeOf<{ id: string } | undefined>()
note.build({ id: 1 })
pattern('/team/:slug?').build()
pattern('/team/:rest+').build({ rest: ['a', 1] })
// @ts-expect-error The params are missing.
note.build()
// @ts-expect-error The name is mistyped.
note.build({ di: '1' })
// @ts-expect-error Only a list takes an array.
note.build({ id: ['1'] })
// @ts-expect-error A list takes nothing else.
pattern('/team/:rest+').build({ rest: 'a' })
