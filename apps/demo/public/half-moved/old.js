/* global Davis */
// The part of the app that has not moved to React yet.
var isMember = false

function show(heading, text, canJoin) {
  var page = document.getElementById('old')
  page.querySelector('h1').textContent = heading
  page.querySelector('p').textContent = text
  page.querySelector('form').hidden = !canJoin
  page.hidden = false
  document.title = heading + ' · Walking club'
}

// Not `Davis(…)`, which would start before React's routes are there. The provider starts it.
var clubApp = new Davis.App()

clubApp.use(function () {
  this.configure(function (settings) {
    settings.generateRequestOnPageLoad = true
  })

  this.bind('lookupRoute', function (req) {
    if (req.method === 'get') document.getElementById('old').hidden = true
  })

  this.scope('/half-moved', function () {
    this.before('/members', function (req) {
      if (!isMember) req.redirect('/half-moved/join')
      return isMember
    })

    this.get('/?', function () {
      show('Club news', 'The bridge at Heron Lake is open again, and the spring walks are planned.')
    })

    this.get('/join', function () {
      // Back leads here after joining.
      if (isMember) show('You have joined', 'The members’ page is open to you.')
      else show('Members only', 'Joining takes one click, and lasts until you reload.', true)
    })

    this.post('/join', function (req) {
      isMember = true
      req.redirect('/half-moved/members')
    })
  })
})
