import { fromHistory, withBase } from '../app/address.js'
import type { Core } from '../app/core.js'
import type { Entry } from '../history/entry.js'
import { isFragmentOf, withoutHash } from '../url/split.js'
import type { Intent } from './navigate.js'
import type { RouteRequest } from './request.js'

/** Whether an entry differs from the one that is shown by no more than a fragment or a layer. */
export function isOnShownPage({ shown, page, settings }: Core, entry: Entry): boolean {
  return (
    entry.page === shown?.page &&
    withoutHash(entry.url) === withoutHash(shown.url) &&
    (!!page || !settings.generateRequestOnPageLoad)
  )
}

/** Decides whether a new request pushes or replaces, and whether the page stays. */
export function planEntry(core: Core, request: RouteRequest, intent: Intent): void {
  const { navigation, fullPath, method } = request
  const here = core.journal.read()
  const url = withBase(core, fullPath)
  const isGet = method === 'get'
  const isRepeat = isGet && (here.layer || fromHistory(core, here.url) === fullPath)
  const replaces = !intent.push && (intent.replace || isRepeat)
  navigation.type = replaces ? 'replace' : 'push'
  navigation.delta = +!replaces
  navigation.isSamePage =
    !isGet ||
    (!(intent.trail || intent.silent || core.snapshot.error) &&
      isFragmentOf(fullPath, core.snapshot.request?.fullPath ?? '') &&
      isOnShownPage(core, { ...here, url }))
}
