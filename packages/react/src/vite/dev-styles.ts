// In development a script adds each stylesheet, too late for a server's page. So the page links them.
import * as vite from 'vite'
import { toDevUrl } from './assets.js'

const AS_VALUE = /[?&](inline|raw|url)\b/

/** The stylesheets that a module imports, in the order in which they apply. `import()` is not followed. */
export function stylesOf(
  environment: vite.DevEnvironment,
  id: string,
): { id: string; url: string }[] {
  const { moduleGraph } = environment
  const seen = new Set<vite.EnvironmentModuleNode>()

  function visit(module: vite.EnvironmentModuleNode | undefined): string[] {
    if (!module?.id || seen.has(module)) return []
    seen.add(module)
    if (vite.isCSSRequest(module.id)) return AS_VALUE.test(module.id) ? [] : [module.id]
    return (module.transformResult?.deps ?? []).flatMap((url) => {
      const bare = url.replace(/^\/@id\//, '').replace('__x00__', '\0')
      return visit(moduleGraph.urlToModuleMap.get(bare) ?? moduleGraph.getModuleById(bare))
    })
  }

  const config = environment.getTopLevelConfig()
  return visit(moduleGraph.getModuleById(id)).map((one) => ({
    id: one,
    url: toDevUrl(config, one),
  }))
}

/** Vite would reload the page for a linked CSS module, though its importers get the new names anyway. */
export function acceptLinkedStyles({ moduleGraph }: vite.DevEnvironment): void {
  for (const module of moduleGraph.idToModuleMap.values())
    if (module.type === 'css' && /[?&]direct\b/.test(module.url)) module.isSelfAccepting = true
}
