// It has no loaders, forms or blockers.
export { Link, Route, Router, Switch, useParams } from 'wouter'
