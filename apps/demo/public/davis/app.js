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
  form.action = formAction || ''
  form.reset()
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

    this.get('/huts/:hut', function (req) {
      // A link's title does not cover a reload, a redirect or Back to either.
      req.setTitle(titles[req.params.hut])
      show('The ' + req.params.hut + ' hut', books[req.params.hut], req.path + '/entries')
    })

    // Redirecting replaces the POST's entry, so Back does not sign the book again.
    this.post('/huts/:hut/entries', function (req) {
      books[req.params.hut].push(req.params.entry.text)
      req.redirect('/davis/huts/' + req.params.hut)
    })
  })
})
