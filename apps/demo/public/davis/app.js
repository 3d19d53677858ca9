/* global Davis */
// A program in the style of 2012, as it was written for Davis.js.
var books = {
  lakeside: ['Dry firewood under the bench.', 'The rowing boat leaks, but slowly.'],
  summit: ['Saw nothing but cloud. Would come again.'],
}
var titles = { lakeside: 'Lakeside hut', summit: 'Summit hut' }

function show(heading, lines, formAction) {
  var list = document.getElementById('entries')
  var form = document.getElementById('sign')
  document.getElementById('heading').textContent = heading
  list.textContent = ''
  Davis.utils.forEach(lines, function (line) {
    list.appendChild(document.createElement('li')).textContent = line
  })
  form.hidden = !formAction
  // A draft is kept for as long as it would go to the same book.
  if (form.getAttribute('action') !== formAction) form.reset()
  form.action = formAction || ''
}

Davis(function () {
  this.configure(function (settings) {
    settings.generateRequestOnPageLoad = true
  })
  this.use(Davis.title)

  this.scope('/davis', function () {
    this.before('/huts/:hut.*', function (req) {
      if (Object.keys(books).indexOf(req.params.hut) >= 0) return true
      req.redirect('/davis/')
      return false
    })

    this.get('/?', function (req) {
      req.setTitle('Hut book')
      show('Hut book', ['Each hut on the trail keeps a book for its guests.'])
    })

    this.get('/huts/:hut/?', function (req) {
      var hut = req.params.hut
      // A link's title does not cover a reload, a redirect or Back to either.
      req.setTitle(titles[hut])
      show('The ' + hut + ' hut', books[hut], '/davis/huts/' + hut + '/entries')
    })

    // Redirecting replaces the POST's entry, so Back does not sign the book again.
    this.post('/huts/:hut/entries', function (req) {
      books[req.params.hut].push(req.params.entry.text.trim())
      document.getElementById('sign').reset()
      req.redirect('/davis/huts/' + req.params.hut)
    })

    this.get('/.*', function (req) {
      req.setTitle('No such page')
      show('No such page', ['Choose a hut above.'])
    })
  })
})
