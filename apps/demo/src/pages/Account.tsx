import { Form, useLoaderData, useQuery } from '@miles-router/react'
import { Field, Submit } from '../components/Fields.js'
import { Hint } from '../components/Hint.js'
import { account, signIn, signInPage, signOut } from '../routes.js'

export function Account() {
  return (
    <div className="stack narrow">
      <h1>Hello, {useLoaderData(account)}</h1>
      <p>Only a visitor who has signed in sees this page.</p>
      <Form method="delete" action={signOut} className="row">
        <Submit label="Sign out" pendingLabel="Signing out…" />
      </Form>
      <Hint code="defineRoute('/account', { before(req) { … } })">
        Sign out and press Back. The guard runs before every visit, so this page does not show even
        for a frame.
      </Hint>
    </div>
  )
}

export function SignIn() {
  const [{ next }] = useQuery(signInPage)

  return (
    <div className="stack narrow">
      <h1>Sign in</h1>
      <Form method="post" action={signIn} exclusive className="stack">
        {next && <input type="hidden" name="next" value={next} />}
        <Field label="Your name" name="name">
          {(props) => <input {...props} autoComplete="name" />}
        </Field>
        <div className="row">
          <Submit label="Sign in" pendingLabel="Signing in…" />
        </div>
      </Form>
      <Hint code="if (!user) req.redirect('/sign-in', { query: { next: req.fullPath } })">
        A guard sent you here. Give any name, and you go on to the page that you asked for.
      </Hint>
    </div>
  )
}
