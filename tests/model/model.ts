// What the app in play.tsx should do, in the simplest terms. It shares no code with the engine.
import type { Command } from './commands.js'

interface Entry {
  path: string
  /** Entries that differ only by a layer share this. */
  page: number
  layer?: string
}

interface Move {
  path: string
  /** When it was asked for. */
  time: number
  how: 'push' | 'replace' | 'pop'
  /** The count of finished mutations when its loader began. */
  version?: number
  /** The count of mutations and refreshes at that time. */
  age?: number
  /** The door's guard has sent the user here from the page on screen. */
  isEviction?: boolean
}

interface Mutation {
  time: number
  /** The page that it was submitted on. */
  path: string
  redirect: string | null
}

/** Takes out the newest of a list, or one a little older. */
export const takeFrom = <Item>(list: Item[], pick: number) =>
  list.splice(list.length - 1 - (pick % list.length), 1)[0] as Item | undefined

export class Model {
  entries: Entry[] = [{ path: '/fast/0', page: 0 }]
  index = 0
  shownIndex = 0
  commits = ['/fast/0']
  submitted = 0

  private time = 0
  private pending?: Move
  /** Those of `load` have no move. */
  private loaders: (Move | null)[] = []
  private mutations: Mutation[] = []
  /** Those whose redirects wait for the user's own navigation. */
  private waiting: Mutation[] = []
  private lastCommit?: Move
  private version = 0
  private age = 0
  private data = { version: 0, age: 0, hasFailed: false, isRefused: false }
  private door = 'open'
  private isBlocking = false
  private hasExtra = false

  private get shown() {
    return this.entries[this.shownIndex]
  }

  expected() {
    const { path, layer } = this.shown
    const { version, hasFailed, isRefused } = this.data
    let text = isRefused ? '' : path
    if (path.startsWith('/slow')) text = hasFailed ? 'error' : `${path} v${version}`
    if (path === '/none' || (path === '/extra' && !this.hasExtra)) text = 'not found'
    return {
      url: this.entries[this.index].path,
      page: path,
      layer: layer ?? null,
      isPending: !!this.pending || this.mutations.length > 0,
      screen: `[${text}${layer ?? ''}]`,
      commits: this.commits,
      mutationRuns: Array(this.submitted).fill(1),
    }
  }

  apply(command: Command) {
    const before = this.pending
    this.perform(command)
    if (this.pending !== before) this.waiting.splice(0).forEach((mutation) => this.follow(mutation))
  }

  /** Gives whether the redirect has been followed at once. */
  private follow(mutation: Mutation) {
    const { time = 0, path, how } = this.lastCommit ?? {}
    const hasLeft = time > mutation.time && (path !== mutation.path || how !== 'replace')
    if (hasLeft || !mutation.redirect) return false
    if ((this.pending?.time ?? 0) > mutation.time) return !this.waiting.push(mutation)
    this.start(mutation.redirect, 'push')
    return true
  }

  private perform(command: Command) {
    const isLayerOpen = !!this.shown.layer
    switch (command.type) {
      case 'navigate':
        return this.isBlocking
          ? this.abandon()
          : this.start(command.to, command.replace ? 'replace' : 'push')
      case 'trans':
        if (this.isBlocking && isLayerOpen) return this.abandon()
        this.index = this.shownIndex
        this.write('push', { ...this.shown, layer: command.to })
        this.commits.push(command.to)
        return this.arrive()
      case 'load':
        return command.to.startsWith('/slow') && this.loaders.push(null)
      case 'refresh':
        this.age++
        return this.refresh()
      case 'go': {
        const target = this.entries[(this.index += command.delta)]
        const isSamePage = target.page === this.shown.page
        const isAsked = this.index !== this.shownIndex && (isLayerOpen || !isSamePage)
        if (this.isBlocking && isAsked) return this.abandon()
        if (!isSamePage) return this.start(target.path, 'pop')
        if (target.layer) this.commits.push(target.layer)
        return this.arrive()
      }
      case 'submit':
        this.submitted++
        return void this.mutations.push({
          time: ++this.time,
          path: this.shown.path,
          redirect: command.redirect,
        })
      case 'settleLoader': {
        const move = takeFrom(this.loaders, command.pick)
        return move && move === this.pending ? this.commit(move, command.fails) : undefined
      }
      case 'settleMutation': {
        const mutation = takeFrom(this.mutations, command.pick)
        if (!mutation) return
        this.version++
        this.age++
        if (command.fails) return
        return this.follow(mutation) || this.refresh()
      }
      case 'door':
        return void (this.door = command.mode)
      case 'block':
        return void (this.isBlocking = command.isOn)
      case 'extraRoute':
        return void (this.hasExtra = command.isOn)
    }
  }

  private start(path: string, how: Move['how']): void {
    const here = this.entries[this.index]
    if (how === 'push' && (here.layer || here.path === path)) how = 'replace'
    if (path === '/door' && this.door === 'halt') return this.abandon()
    if (path === '/door' && this.door === 'redirect') {
      return this.start('/slow/9', how === 'push' ? how : 'replace')
    }
    this.dropPending()
    this.pending = { path, how, time: ++this.time, version: this.version, age: this.age }
    if (path.startsWith('/slow')) this.loaders.push(this.pending)
    else this.commit(this.pending, false)
  }

  private commit({ path, how, time, version, age }: Move, hasFailed: boolean) {
    if (how !== 'pop') this.write(how, { path, page: time })
    const { layer } = this.entries[this.index]
    this.commits.push(path, ...(layer ? [layer] : []))
    this.pending = undefined
    this.data = { version: version!, age: age!, hasFailed, isRefused: false }
    this.lastCommit = { path, how, time }
    this.arrive()
  }

  private write(how: 'push' | 'replace', entry: Entry) {
    if (how === 'push') this.entries.length = ++this.index
    this.entries[this.index] = entry
  }

  private arrive() {
    this.shownIndex = this.index
    this.abandon()
  }

  /** Nothing is under way any more, and the history is back at what is shown. */
  private abandon() {
    this.dropPending()
    this.index = this.shownIndex
    this.refresh()
  }

  private dropPending() {
    if (this.pending?.isEviction) this.data.isRefused = true
    this.pending = undefined
  }

  private refresh() {
    const { version, age } = this
    if (this.data.age === age) return
    const verdict = this.shown.path === '/door' ? this.door : 'open'
    if (verdict !== 'redirect') {
      this.data = { version, age, hasFailed: false, isRefused: verdict === 'halt' }
    } else if (!this.pending) {
      this.data.age = age
      this.start('/slow/9', 'replace')
      this.pending!.isEviction = true
    }
  }
}
