import { Link, Route, Switch } from 'wouter'
import { ids, offer, Page } from './harness.jsx'

const classOf = (isActive) => (isActive ? 'active' : undefined)

offer(() => (
  <div>
    <nav>
      {ids.map((id) => (
        <Link key={id} href={`/page${id}/${id}`} className={classOf}>
          {id}
        </Link>
      ))}
    </nav>
    <Switch>
      {ids.map((id) => (
        <Route key={id} path={`/page${id}/:item`}>
          {({ item }) => <Page id={id} item={item} />}
        </Route>
      ))}
    </Switch>
  </div>
))
