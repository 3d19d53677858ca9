const TOKEN =
  /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\.|[^`\\])*`?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|([{(])|([})])|\b(?:const|let|class)\s+([\w$]+)/gs

/** The names that a classic script declares with `const`, `let` or `class`. None can be declared again. */
export function declaredBy(source: string): string[] {
  const names: string[] = []
  let depth = 0
  for (const [, opens, closes, name] of source.matchAll(TOKEN)) {
    if (opens) depth++
    else if (closes) depth--
    else if (name && !depth) names.push(name)
  }
  return names
}
