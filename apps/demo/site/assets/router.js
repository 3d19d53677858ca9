const { activeLinks, createApp, focus, pages, prefetch, scroll, viewTransitions } = window.Miles

const app = createApp({ base: '/site' })
app.use(pages())
app.use(prefetch())
app.use(scroll())
app.use(focus())
app.use(viewTransitions())
app.use(activeLinks())

// A form that got no page for an answer is still on screen, with what was typed.
const notice = document.getElementById('notice')
app.bind('lookupRoute', (request) => {
  if (!request.isPrefetch) notice.textContent = ''
})
app.bind('routeError', (request) => {
  request.errorShown = true
  notice.textContent =
    request.response?.status === 413
      ? 'That photo is too large. Choose one under 5 MB.'
      : 'That could not be sent. Check your connection and try again.'
})

app.start()
