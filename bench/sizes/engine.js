import { createApp } from '@miles-router/engine'

const app = createApp()
app.get('/notes/:id', (request) => console.log(request.params.id))
app.start()
