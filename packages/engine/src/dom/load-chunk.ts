import type { RouterHistory } from '../history/history.js'
import type { RouteRequest } from '../request/request.js'

/** Sets or clears a mark that outlives the document. Gives whether that changed it. */
function mark(name: string, isSet: boolean): boolean {
  const key = `miles:reloaded:1:${name}`
  try {
    const wasSet = !!sessionStorage.getItem(key)
    if (isSet) sessionStorage.setItem(key, '1')
    else sessionStorage.removeItem(key)
    return wasSet !== isSet
  } catch {
    // With no storage a second failure would look like the first, so there is no reload.
    return false
  }
}

/** Without a server, loading the document would swap the app for the browser's error page. */
async function canReachServer({ window }: RouterHistory): Promise<boolean> {
  try {
    await window?.fetch(window.origin, {
      method: 'HEAD',
      cache: 'no-store',
      redirect: 'manual',
    })
    return true
  } catch {
    return false
  }
}

/** Loads a module. A deploy may have removed it, so the first failure loads the document anew. */
export async function loadChunk<Module>(
  history: RouterHistory,
  request: RouteRequest,
  name: string,
  load: () => Promise<Module>,
): Promise<Module> {
  const { method, isPrefetch, isLoad, signal, fullPath } = request
  const mayReload = history.outlivesDocument && method === 'get'
  try {
    const module = await load()
    if (mayReload) mark(name, false)
    return module
  } catch (error) {
    const isWanted = mayReload && !isPrefetch && !isLoad && (await canReachServer(history))
    if (isWanted && !signal.aborted && mark(name, true)) {
      request.redirect(fullPath, { document: true })
    }
    throw error
  }
}
