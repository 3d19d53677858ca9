import { readdirSync, readFileSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import * as vite from 'vite'

/** A source file as it last parsed. */
export interface Source {
  file: string
  text: string
  parsed: vite.ParseResult
}

/** The project's files, each read and parsed at most once until it changes. */
export interface Sources {
  text(file: string): string
  /** With a syntax error, the last version that had none, if there was one. */
  parse(file: string): Source | undefined
  /** Parses files on other threads, so that `parse` has them at hand. */
  parseAhead(files: string[]): Promise<void>
  hasParsed(file: string): boolean
  forget(file: string): void
}

export const SCRIPT = /\.[cm]?[jt]sx?$/
const NOT_APP_CODE = /\.(d|test|test-d|spec|cy|bench|stories|story)\.[cm]?[jt]sx?$/
const NOT_APP_FOLDER = /^(node_modules|__\w+__)$/

/** Gives nothing for what cannot be read, such as another user's folder or a link to itself. */
function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** The app's scripts under a folder, sorted: no tests, stories or hidden files. */
export function listScripts(folder: string, isLeftOut: (path: string) => boolean): string[] {
  const seen = new Set<bigint>()
  function list(within: string): string[] {
    const entries = ifReadable(() => readdirSync(within, { withFileTypes: true })) ?? []
    return entries.flatMap((entry) => {
      const { name } = entry
      const path = `${within}/${name}`
      if (name.startsWith('.') || NOT_APP_FOLDER.test(name) || isLeftOut(path)) return []
      if (entry.isSymbolicLink()) {
        const target = ifReadable(() => statSync(path, { bigint: true }))
        // A link to a folder is followed once, as it may lead to a folder around it.
        if (target?.isDirectory()) return seen.size < seen.add(target.ino).size ? list(path) : []
        if (!target) return []
      }
      if (entry.isDirectory()) return list(path)
      return SCRIPT.test(name) && !NOT_APP_CODE.test(name) ? [path] : []
    })
  }
  return list(folder).sort()
}

// Some apps have JSX in their .js files.
const optionsFor = (file: string): vite.ParserOptions =>
  /\.[cm]?js$/.test(file) ? { lang: 'jsx' } : {}

export function createSources(): Sources {
  const texts = new Map<string, string>()
  const lastGood = new Map<string, Source>()
  const lastTried = new Map<string, string>()

  function text(file: string): string {
    if (!texts.has(file)) texts.set(file, readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))
    return texts.get(file)!
  }

  function keep(source: Source): void {
    lastTried.set(source.file, source.text)
    if (!source.parsed.errors.length) lastGood.set(source.file, source)
  }

  const isStale = (file: string): boolean => lastTried.get(file) !== text(file)

  return {
    text,
    parse(file) {
      if (isStale(file)) {
        keep({ file, text: text(file), parsed: vite.parseSync(file, text(file), optionsFor(file)) })
      }
      return lastGood.get(file)
    },
    async parseAhead(files) {
      const parseOne = async (file: string): Promise<void> => {
        if (!isStale(file)) return
        keep({
          file,
          text: text(file),
          parsed: await vite.parse(file, text(file), optionsFor(file)),
        })
      }
      await Promise.all(files.map(parseOne))
    },
    hasParsed: (file) => lastGood.has(file),
    forget: (file) => void texts.delete(file),
  }
}

/** Like `src/App.tsx:12`. */
export function locate(root: string, { file, text }: Source, offset: number): string {
  return `${posix.relative(root, file)}:${text.slice(0, offset).split('\n').length}`
}
