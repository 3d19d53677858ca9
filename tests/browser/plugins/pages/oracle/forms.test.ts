import { needing } from '../../../support/index.js'
import { attachment, bundle, link, living, once, runs, seeOther, TALL } from './parts.js'
import { layout, test } from './play.js'

const form = (action = '', fields = '') =>
  `<form method="post" action="${action}">${fields}<button>Send</button></form>`

test('a member’s page is gone after signing out', ({ agrees }) =>
  agrees(
    (server) => {
      const nav = link('/me') + link('/out')
      server.on('/', layout('Home', nav + form('/in', '<input name="name">')))
      server.on('/in', seeOther('/me', 303, { 'set-cookie': 'member=1' }))
      server.on('/out', seeOther('/', 302, { 'set-cookie': 'member=; max-age=0' }))
      server.on('/me', ({ headers }) =>
        layout(headers.cookie?.includes('member=1') ? 'Member' : 'Guest', nav),
      )
    },
    [
      { type: ['input', 'Ann'], click: 'button', sees: 'Member' },
      { click: '#out', sees: 'Home' },
      { click: '#me', sees: 'Guest' },
    ],
  ))

test('what was typed is there on Back, but for a password', ({ agrees }) =>
  agrees(
    (server) => {
      const fields = `<input name="a"><textarea name="b">b</textarea><input type="checkbox" name="c">
        <input type="password" name="d"><input name="e" autocomplete="off">`
      server.on('/', layout('Home', link('/edit')))
      server.on('/edit', layout('Edit', link('/') + form('', fields)))
    },
    [
      { click: '#edit', sees: 'Edit' },
      { type: ['[name=a]', 'one'] },
      { type: ['[name=b]', 'two'] },
      { type: ['[name=d]', 'secret'] },
      {
        type: ['[name=e]', 'code'],
        click: '[name=c]',
        until: `document.querySelector('[name=c]').checked`,
      },
      { click: '#home', sees: 'Home' },
      { press: 'back', sees: 'Edit', until: `!!document.querySelector('[name=a]').value` },
      { click: '#home', sees: 'Home' },
      { click: '#edit', sees: 'Edit' },
    ],
  ))

test('a form that leads to its own page starts at the top', ({ agrees }) =>
  agrees(
    (server) => {
      let count = 0
      server.on('/', ({ method }) => {
        if (method === 'GET') return layout(`Count ${count}`, TALL + form())
        return count++ ? { status: 422, body: layout('Enough', TALL) } : seeOther('/')
      })
    },
    [
      { scroll: 2000, click: 'button', sees: 'Count 1' },
      { scroll: 2000, click: 'button', sees: 'Enough' },
    ],
  ))

test.for([
  [
    'a refresh',
    layout('Wait', '', { head: '<meta http-equiv="refresh" content="0; URL=\'paid\'">' }),
  ],
  ['a Refresh header', { headers: { refresh: '0;url=paid' }, body: layout('Wait') }],
  [
    'a form that sends itself',
    layout('Wait', form('paid', '<input type="hidden" name="sum" value="9">'), {
      body: 'onload="document.forms[0].submit()"',
    }),
  ],
] as const)('a payment is handed over by %s', ([, reply], { agrees }) =>
  agrees(
    (server) => {
      server.on('/', layout('Cart', form('/shop/pay')))
      server.on('/shop/pay', reply)
      server.on('/shop/paid', layout('Paid'))
    },
    [{ click: 'button', sees: 'Paid', loads: true }],
  ),
)

test('an answer shows under Trusted Types', ({ agrees }) =>
  agrees(
    (server) => {
      const headers = { 'content-security-policy': `require-trusted-types-for 'script'` }
      server.on('/check.js', `ran('check')`)
      server.on('/', ({ method }) =>
        method !== 'POST'
          ? { headers, body: layout('Form', form()) }
          : { headers, status: 422, body: layout('Wrong', runs('inline') + bundle('/check.js')) },
      )
    },
    [{ click: 'button', sees: 'Wrong' }],
  ))

test.for([
  ['a script', '<script src="check.js"></script>', ''],
  ['a handler on its body', '', 'onclick="void 0"'],
])(
  'an answer from another URL with %s shows under Trusted Types',
  ([, markup, attribute], { agrees }) =>
    agrees(
      (server) => {
        const headers = { 'content-security-policy': `require-trusted-types-for 'script'` }
        const body = layout('Wrong', markup).replace('<body', `<body ${attribute}`)
        server.on('/check.js', `ran('check')`)
        server.on('/', {
          headers,
          body: layout('Form', '<form method="post" action="/save"><button>Go</button></form>'),
        })
        server.on('/save', { headers, status: 422, body })
      },
      [{ click: 'button', sees: 'Wrong', differs: ['url'] }],
    ),
)

test('a form is the browser’s where Trusted Types allow no parsing', ({ agrees }) =>
  agrees(
    (server) => {
      const headers = {
        'content-security-policy': `require-trusted-types-for 'script'; trusted-types own`,
      }
      server.on('/', ({ method }) => ({ headers, body: layout(method, form()) }))
    },
    [{ click: 'button', sees: 'POST', loads: true, differs: ['errors'] }],
  ))

test('an answer with a stricter policy gains no right, and what follows it is loaded', ({
  agrees,
}) =>
  agrees(
    (server) => {
      const body = layout('Strict', link('/a') + runs('injected'))
      server.on('/', ({ method }) =>
        method !== 'POST'
          ? layout('Form', form())
          : { headers: { 'content-security-policy': `script-src 'self'` }, body },
      )
      server.on('/a', layout('A', runs('free')))
    },
    [
      { click: 'button', sees: 'Strict', differs: ['errors'] },
      { click: '#a', sees: 'A', loads: true, differs: ['errors'] },
    ],
  ))

test('what comes only once is shown, though it has another bundle', ({ agrees }) =>
  agrees(
    (server) => {
      let message = ''
      for (const src of ['/app-1.js', '/app-2.js']) server.on(src, living(src))
      const [old, fresh] = [{ head: bundle('/app-1.js') }, { head: bundle('/app-2.js') }]
      server.on('/', layout('Home', link('/confirm') + form('/save'), old))
      server.on('/confirm', once(layout('Confirmed', link('/'), fresh)))
      server.on('/save', () => ((message = 'Saved'), seeOther('/list')))
      server.on('/list', () => layout('List', `<p>${[message, (message = '')][0]}</p>`, fresh))
    },
    [
      { click: '#confirm', sees: 'Confirmed', loads: 'maybe', differs: ['live'] },
      { click: '#home', sees: 'Home', loads: true },
      { click: 'button', sees: 'List', loads: 'maybe', differs: ['live'] },
    ],
  ))

test('a link that is answered with no content stays, and is asked once', ({ agrees }) =>
  agrees(
    (server) => {
      server.on('/', layout('Home', link('/ping') + link('/a')))
      server.on('/ping', { status: 204 })
      server.on('/a', layout('A'))
    },
    [
      { click: '#ping', asks: '/ping' },
      { click: '#a', sees: 'A' },
    ],
  ))

needing('downloads', () => {
  test('downloads: a file that can be fetched once, by a link or after a 308', ({ agrees }) =>
    agrees(
      (server) => {
        server.on(
          '/',
          layout('Home', link('/once') + link('/named.zip', 'named') + form('/export')),
        )
        server.on('/once', once(attachment('once.bin', 'first')))
        server.on('/named.zip', once(attachment('named.zip', 'second')))
        server.on('/export', seeOther('/v2/export', 308))
        server.on('/v2/export', ({ method }) =>
          method === 'POST' ? attachment('all.bin', 'third') : { status: 405 },
        )
      },
      [
        { click: '#once', saves: 'once.bin' },
        { click: '#named', saves: 'named.zip' },
        { click: 'button', saves: 'all.bin' },
      ],
    ))
})
