import { createApp, type FieldValue } from '@miles-router/engine'
import { expectTypeOf } from 'vitest'

const app = createApp()

app.get('/notes/:id', (request) => {
  expectTypeOf(request.params.id).toEqualTypeOf<string>()
  expectTypeOf(request.params.other).toEqualTypeOf<FieldValue | undefined>()
})

app.scope('/teams/:team', (teams) => {
  teams.get('/:rest*', { load: async ({ params }) => params.team.length }, function ({ params }) {
    expectTypeOf(params.rest).toExtend<string[] | undefined>()
    expectTypeOf(this.data).toEqualTypeOf<number>()
  })
})

app.get('/', { load: { a: () => 1, b: async () => 'b' } }, ({ data }) => {
  expectTypeOf(data).toEqualTypeOf<{ a: number; b: string }>()
})

app.bind('routeError', (request, route, error) => {
  expectTypeOf([request.path, route?.name]).toExtend<(string | undefined)[]>()
  expectTypeOf(error).toBeUnknown()
})

// @ts-expect-error -- There is no such option.
void app.navigate('/', { replaces: true })
// @ts-expect-error -- There is no such order.
createApp({ order: 'random' })
