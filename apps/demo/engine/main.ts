import { createApp } from '@miles-router/engine'
import { activeLinks, focus, title } from '@miles-router/engine/plugins'
import { addItem, type Item, readItems, removeItem } from './items.js'

const template = document.querySelector<HTMLTemplateElement>('#item')!

function renderItem({ id, name }: Item): Node {
  const row = document.importNode(template.content, true)
  row.querySelector('span')!.textContent = name
  row.querySelector('form')!.action = app.href('/items/:id', { id })
  row.querySelector('button')!.ariaLabel = `Remove ${name}`
  return row
}

const app = createApp({ base: '/engine' })
app.use(title())
app.use(focus())
app.use(activeLinks())

app.get('/', {
  title: 'Everything',
  load({ query }) {
    const wanted = typeof query.q === 'string' ? query.q.trim().toLowerCase() : ''
    return readItems().filter(({ name }) => name.toLowerCase().includes(wanted))
  },
})

app.get('/bags/:bag(pack|pockets)', {
  title: (req) => `In the ${req.params.bag}`,
  load: (req) => readItems().filter(({ bag }) => bag === req.params.bag),
})

app.get('*', { title: 'No such page', load: () => [] })

// After a mutation the page's loader runs again, so these need not draw anything.
app.post('/items', (req) => {
  addItem(req.params.item as Omit<Item, 'id'>)
  req.form?.reset()
})
app.del('/items/:id', (req) => removeItem(req.params.id))

app.subscribe(() => {
  const { request, matches } = app.getSnapshot()
  const items = (matches.at(-1)?.data ?? []) as Item[]
  document.querySelector('h1')!.textContent = request?.title ?? ''
  document.querySelector('#items')!.replaceChildren(...items.map(renderItem))
})

// The box follows the address, on a reload and on Back too.
app.bind('commit', ({ query }) => {
  const box = document.querySelector<HTMLInputElement>('[name=q]')!
  box.value = typeof query.q === 'string' ? query.q : ''
})

app.start()
