import { createApp } from '@miles-router/engine'
import { pages } from '@miles-router/engine/plugins'

const app = createApp()
app.use(pages())
app.start()
