import { coreOf } from '../../app/bare-app.js'
import type { App } from '../../index.js'
import type { Attachments } from '../support/while-running.js'
import { renderCache } from './cache-list.js'
import { element } from './elements.js'
import { record } from './recorder.js'
import { renderLookup, renderTree } from './route-tree.js'
import { STYLE } from './style.js'
import { renderTimeline } from './timeline.js'

/** The options of `devtools`. */
export interface DevtoolsOptions {
  /** Start with the panel open. */
  open?: boolean | undefined
}

/** The milliseconds between drawings while something is changing, and while only time passes. */
const DRAW_DELAY = 30
const TICK = 1000

function addStyle(root: ShadowRoot): void {
  // A strict policy refuses a style element, and the DOMs that tests run on have nothing else.
  if (!root.adoptedStyleSheets) return root.append(element('style', {}, STYLE))
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(STYLE)
  root.adoptedStyleSheets = [sheet]
}

/** Tabs that the arrow keys move between. `onSelect` hears of each change. */
function createTabs(names: string[], onSelect: (index: number) => void): HTMLElement {
  const tabs = names.map((name, index) => {
    const tab = element(
      'button',
      { role: 'tab', id: `tab${index}`, 'aria-controls': `panel${index}` },
      name,
    )
    tab.onclick = () => select(index)
    tab.onkeydown = (event) => {
      const last = names.length - 1
      const next = { ArrowRight: index + 1, ArrowLeft: index + last, Home: 0, End: last }[event.key]
      if (next === undefined) return
      event.preventDefault()
      select(next % names.length).focus()
    }
    return tab
  })
  function select(selected: number): HTMLElement {
    tabs.forEach((tab, index) => {
      tab.setAttribute('aria-selected', String(index === selected))
      tab.tabIndex = index === selected ? 0 : -1
    })
    onSelect(selected)
    return tabs[selected]!
  }
  select(0)
  return element('div', { role: 'tablist', 'aria-label': 'Views' }, ...tabs)
}

export function attachPanel(
  app: App,
  { open = false }: DevtoolsOptions,
  attachments: Attachments,
): void {
  const core = coreOf(app)
  const host = document.createElement('miles-devtools')
  const root = host.attachShadow({ mode: 'open' })
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDue = false
  const stories = record(core, attachments, drawSoon)

  const url = element('input', {
    type: 'text',
    placeholder: '/notes/7',
    spellcheck: 'false',
    autocomplete: 'off',
  })
  const showsValues = element('input', { type: 'checkbox' })
  const clear = element('button', {}, 'Clear the cache')
  const close = element('button', {}, 'Close')
  const toggle = element('button', { class: 'toggle', 'aria-label': 'Miles devtools' }, 'Miles')
  const found = element('div', { class: 'found', role: 'status' })
  const [tree, timeline, cache] = [
    element('div', {}),
    element('div', {}),
    element('div', { class: 'found' }),
  ]
  const panels = [
    [element('label', { class: 'lookup' }, 'Try a URL', url), found, tree],
    [timeline],
    [cache, clear],
  ].map((children, index) =>
    element(
      'div',
      { role: 'tabpanel', id: `panel${index}`, 'aria-labelledby': `tab${index}`, tabindex: '0' },
      ...children,
    ),
  )
  const tabs = createTabs(['Routes', 'Timeline', 'Cache'], (selected) => {
    panels.forEach((panel, index) => (panel.hidden = index !== selected))
    drawSoon()
  })
  const header = element(
    'header',
    {},
    tabs,
    element('label', {}, showsValues, 'Show values'),
    close,
  )
  const section = element('section', { 'aria-label': 'Miles devtools' }, header, ...panels)

  /** What has not changed is left, with any text that is selected in it. */
  function fill(target: HTMLElement, nodes: Node[]): void {
    const isSame = (node: Node, index: number): boolean =>
      node.isEqualNode(target.childNodes[index] ?? null)
    if (nodes.length !== target.childNodes.length || !nodes.every(isSame))
      target.replaceChildren(...nodes)
  }

  function draw(): void {
    clearTimeout(timer)
    isDue = false
    // A page that was swapped in may have taken it away.
    if (!host.isConnected) document.body?.append(host)
    if (section.hidden) return
    fill(found, renderLookup(core, url.value))
    fill(tree, renderTree(core))
    fill(timeline, renderTimeline(stories, showsValues.checked))
    fill(cache, renderCache(app, core.hooks, showsValues.checked))
    timer = setTimeout(draw, core.runs.active.size ? DRAW_DELAY * 3 : TICK)
  }

  function drawSoon(): void {
    if (isDue) return
    isDue = true
    clearTimeout(timer)
    timer = setTimeout(draw, DRAW_DELAY)
  }

  function setOpen(isOpen: boolean, movesFocus = true): void {
    section.hidden = !isOpen
    toggle.hidden = isOpen
    draw()
    if (movesFocus)
      (isOpen ? tabs.querySelector<HTMLElement>('[aria-selected=true]')! : toggle).focus()
  }

  toggle.onclick = () => setOpen(true)
  close.onclick = () => setOpen(false)
  section.onkeydown = ({ key }) => {
    if (key === 'Escape') setOpen(false)
  }
  url.oninput = showsValues.onchange = draw
  clear.onclick = () => {
    app.cache.clear()
    draw()
  }
  addStyle(root)
  root.append(toggle, section)
  setOpen(open, false)

  attachments.onStop(app.subscribe(drawSoon))
  attachments.onStop(() => {
    clearTimeout(timer)
    // A step that ends later must not bring it back.
    isDue = true
    host.remove()
  })
}
