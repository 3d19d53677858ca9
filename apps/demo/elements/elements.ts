import type { RouteRequest } from '@miles-router/engine'
import { globe, h } from './dom.js'
import { type Planet, planets } from './planets.js'

class PlanetList extends HTMLElement {
  connectedCallback(): void {
    const items = planets.map((planet) =>
      h('li', {}, h('a', { href: `#/planets/${planet.id}` }, globe(planet), planet.name)),
    )
    this.replaceChildren(h('h1', {}, 'Eight planets'), h('ul', { className: 'planets' }, ...items))
  }
}

/** A layout. It stays on the page while its tab or its planet changes, and so do its notes. */
class PlanetLayout extends HTMLElement {
  #top = h('div', {})

  /** The plugin sets this before connecting the element, and again on each navigation. */
  set request({ data: planet }: RouteRequest<{}, Planet>) {
    const next = planets[(planets.indexOf(planet) + 1) % planets.length]!
    const link = (to: string, text: string): Node => h('a', { href: `#/planets/${to}` }, text)
    this.#top.replaceChildren(
      h('h1', {}, globe(planet), planet.name),
      h(
        'nav',
        { ariaLabel: planet.name },
        link(planet.id, 'Facts'),
        link(`${planet.id}/moons`, 'Moons'),
        link(next.id, `Next: ${next.name}`),
      ),
    )
  }

  connectedCallback(): void {
    const outlet = h('div', { className: 'panel' })
    outlet.toggleAttribute('data-outlet')
    const notes = h('input', { placeholder: 'Type here, then change the tab' })
    this.replaceChildren(this.#top, outlet, h('label', {}, 'Notes', notes))
  }
}

class PlanetFacts extends HTMLElement {
  set request({ data: { diameter, year } }: RouteRequest<{}, Planet>) {
    const fact = (name: string, value: number, unit: string): Node =>
      h('div', {}, h('dt', {}, name), h('dd', {}, `${value.toLocaleString('en')} ${unit}`))
    this.replaceChildren(h('dl', {}, fact('Diameter', diameter, 'km'), fact('Year', year, 'days')))
  }
}

customElements.define('planet-list', PlanetList)
customElements.define('planet-layout', PlanetLayout)
customElements.define('planet-facts', PlanetFacts)
