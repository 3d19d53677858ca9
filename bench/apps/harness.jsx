import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const size = Number(query.get('size'))
const root = document.getElementById('root')

/** `none`: neither scroll nor focus. `both`: restore the scroll, focus the heading and announce it. */
export const extras = query.get('extras')

/** One for each route, and for each link. */
export const ids = Array.from({ length: size }, (_, id) => id)

export const Page = ({ id, item }) => <h1>{`Page ${id}, item ${item}`}</h1>

const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))

/** The milliseconds from the start of `act` until the DOM holds the page. */
function timeUntilShown(id, act) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Page ${id} never showed`)), 60_000)
    const observer = new MutationObserver(() => {
      const end = performance.now()
      if (root.firstChild?.lastChild?.textContent !== `Page ${id}, item ${id}`) return
      observer.disconnect()
      clearTimeout(timer)
      resolve(end - start)
    })
    observer.observe(root, { childList: true, characterData: true, subtree: true })
    const start = performance.now()
    act()
  })
}

function check(id) {
  const links = [...root.querySelectorAll('a')]
  const active = links.filter((link) => link.matches('[aria-current=page], .active'))
  if (links.length !== size || active.length !== 1 || active[0] !== links[id]) {
    throw new Error(`Page ${id} has ${links.length} links, of which ${active.length} are active`)
  }
  if (location.pathname !== `/page${id}/${id}`) throw new Error(`Page ${id} is at ${location.href}`)
}

/** Offers an app to the benchmark. Whatever `createElement` sets up counts as its first render. */
export function offer(createElement) {
  let id = 0
  const nextId = () => (id + 377) % size
  const linkTo = (target) => root.firstChild.firstChild.children[target]
  const clickNext = () => {
    const link = linkTo((id = nextId()))
    return timeUntilShown(id, () => link.click())
  }
  /** A pointer or a key gives a link the focus before its click. */
  const pressNext = () => {
    linkTo(nextId()).focus({ preventScroll: true })
    // A rest for the browser. Of uneven length, so that clicks fall anywhere within a frame.
    return new Promise((done) => setTimeout(done, 80 + Math.random() * 17))
  }

  window.bench = {
    async render() {
      const time = await timeUntilShown(0, () => createRoot(root).render(createElement()))
      await nextFrame()
      check(0)
      return time
    },

    async navigate(count) {
      const times = []
      while (times.length < count) {
        await pressNext()
        times.push(await clickNext())
        await nextFrame()
        check(id)
      }
      return times
    },

    /** The milliseconds from each click until the frame with its page has been painted. */
    async paint(count) {
      const times = []
      while (times.length < count) {
        await pressNext()
        const start = performance.now()
        await clickNext()
        await nextFrame()
        times.push(performance.now() - start)
        check(id)
      }
      return times
    },

    /** Navigates, and lets all that follows from each click run. It checks nothing between clicks. */
    async work(count) {
      for (let done = 0; done < count; done++) {
        const link = linkTo((id = nextId()))
        link.focus({ preventScroll: true })
        link.click()
        // Long enough for an announcement, which follows after 100 ms.
        await new Promise((rested) => setTimeout(rested, 130))
      }
    },

    /** Throws unless the latest navigation has done what `extras` asks, and no more. */
    checkExtras() {
      check(id)
      const text = `Page ${id}, item ${id}`
      const region = document.querySelector('[aria-live]')
      const done = [
        root.firstChild.lastChild.textContent === text,
        document.activeElement.textContent === text,
        (region?.shadowRoot ?? region)?.textContent === text,
      ]
      if (done.join() !== [true, extras === 'both', extras === 'both'].join()) {
        throw new Error(`With extras "${extras}": shown, focused and announced are ${done.join()}`)
      }
    },

    /** Navigates without waiting for frames. */
    async hurry(count) {
      for (let done = 0; done < count; done++) await clickNext()
      await nextFrame()
      check(id)
    },
  }
}
