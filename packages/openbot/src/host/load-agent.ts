import { readFile, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Document, isNode, LineCounter, parseDocument, visit } from 'yaml'
import * as z from 'zod'
import { ensure, filled, OpenBotError, reasonOf } from '../errors'
import type { PluginRef } from '../types/storage'

/** An agent from a file, for `createHost`. Its id is its folder's name, with `-` for what no id may have. */
export interface LoadedAgent {
  id: string
  name: string
  description: string
  image?: string | undefined
  instructions: string
  plugins: PluginRef[]
}

const MAX_BYTES = 1024 * 1024
const SOURCE = Symbol('source')

/** The parser's other messages may quote a value, and so a password. */
const QUOTES_NO_VALUE = /INDENT|_KEY$|MISSING_CHAR|BAD_SCALAR_START/
const NEEDS_QUOTES =
  "This is not valid YAML. Put a value with special characters in 'single quotes'"

/** In YAML, a key with nothing after it is null. */
const frontMatter = z.object({
  name: filled.nullish(),
  description: z.string().nullish(),
  image: z.string().nullish(),
  plugins: z
    .array(
      z.preprocess(
        (entry) => (typeof entry === 'string' ? { id: entry } : entry),
        // Strict, since a setting that is indented too little would be lost in silence.
        z.strictObject({ id: filled, config: z.record(z.string(), z.unknown()).nullish() }),
      ),
    )
    .nullish(),
})

/** The start of a message about a plugin that came from a file: `file:line: `. */
export const sourceOf = (ref: object): string => Object(ref)[SOURCE] ?? ''

/** Reads an `AGENT.md`, or the one in a folder. A fault's message starts with the file and the line. */
export async function loadAgent(path: string | URL): Promise<LoadedAgent> {
  const { file, bytes } = await read(path instanceof URL ? fileURLToPath(path) : path)
  const fault = (line: number, reason: string): OpenBotError =>
    new OpenBotError('INVALID_AGENT_FILE', `${file}:${line}: ${reason}`)

  const lines = decode(bytes, fault).split(/\r\n|\r|\n/)
  const start = lines.findIndex((line) => line.trim())
  if (start < 0) throw fault(1, 'The file is empty')
  const isFence = (line = ''): boolean => /^---\s*$/.test(line)
  if (!isFence(lines[start]?.trim())) {
    // Instructions alone are an agent, but settings without their fence would become instructions.
    const stray = lines.findIndex((line) => /^plugins:/.test(line))
    if (stray >= 0)
      throw fault(start + 1, `The settings on line ${stray + 1} need a --- line at the top`)
  }
  const hasSettings = isFence(lines[start]?.trim())
  const end = hasSettings ? lines.findIndex((line, at) => at > start && isFence(line)) : -1
  if (hasSettings && end < 0) throw fault(start + 1, 'The front matter has no closing --- line')

  // One that is stuck to a key would make it another key, which is ignored.
  const odd = lines.slice(0, end + 1).findIndex((line) => /[^\P{Cc}\t]/u.test(line))
  if (odd >= 0) throw fault(odd + 1, 'The front matter has a control character')

  const counter = new LineCounter()
  const lineAt = (offset: number): number => start + 1 + counter.linePos(offset).line
  // With no pretty errors, which quote the line, and so perhaps a password.
  const document = parseDocument(lines.slice(start + 1, Math.max(end, 0)).join('\n'), {
    lineCounter: counter,
    prettyErrors: false,
  })
  const [broken] = [...document.errors, ...document.warnings]
  if (broken)
    throw fault(
      lineAt(broken.pos[0]),
      QUOTES_NO_VALUE.test(broken.code) ? broken.message : NEEDS_QUOTES,
    )
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document)) throw fault(lineAt(alias.range?.[0] ?? 0), NEEDS_QUOTES)
    },
    // Other unknown keys may be OpenBot's own, but these would lose a setting in silence.
    Pair(_, { key }, parents) {
      if (parents.length > 2 || !/^(?:config|plugins?)$/i.test(`${key}`) || `${key}` === 'plugins')
        return
      throw fault(
        lineAt(Object(key).range[0]),
        `${key} is no setting here. Write plugins, and indent each config under its id`,
      )
    },
  })
  let settings: unknown
  try {
    settings = document.toJS() ?? {}
  } catch (error) {
    throw fault(lineAt(0), Object(error).message)
  }
  const { data, error } = frontMatter.safeParse(settings)
  if (error) throw fault(lineAt(offsetOf(document, error.issues[0]?.path ?? [])), reasonOf(error))

  const folder = basename(dirname(resolve(file)))
  return {
    id: folder.replace(/[^\w-]+/g, '-'),
    name: data.name ?? folder,
    description: data.description ?? '',
    ...(data.image && { image: data.image }),
    instructions: lines
      .slice(end + 1)
      .join('\n')
      .trim(),
    plugins: (data.plugins ?? []).map(({ id, config }, at) =>
      Object.defineProperty(config ? { id, config } : { id }, SOURCE, {
        value: `${file}:${lineAt(offsetOf(document, ['plugins', at]))}: `,
      }),
    ),
  }
}

async function read(path: string): Promise<{ file: string; bytes: Buffer }> {
  let file = path
  try {
    if ((await stat(path)).isDirectory()) file = join(path, 'AGENT.md')
    ensure(
      (await stat(file)).size <= MAX_BYTES,
      'INVALID_AGENT_FILE',
      `${file}: The file is over 1 MiB`,
    )
    return { file, bytes: await readFile(file) }
  } catch (cause) {
    if (cause instanceof OpenBotError) throw cause
    const message = `${file}: The file could not be read (${Object(cause).code})`
    throw new OpenBotError('INVALID_AGENT_FILE', message, { cause })
  }
}

/** A byte-order mark names the encoding. With none it is UTF-8, and no other is guessed. */
function decode(bytes: Buffer, fault: (line: number, reason: string) => Error): string {
  const mark = bytes.toString('hex', 0, 2)
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes)
  const isExact = encoding !== 'utf-8' || bytes.equals(Buffer.from(bytes.toString()))
  const bad = text.search(isExact ? /\0/ : /[\0\uFFFD]/)
  if (bad < 0) return text
  throw fault(
    text.slice(0, bad).split(/\r\n|\r|\n/).length,
    'This is not UTF-8. Save the file as UTF-8',
  )
}

/** Where the value at this path is, or else the nearest one that holds it. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  const node = document.getIn(path, true)
  if (isNode(node) && node.range) return node.range[0]
  return path.length ? offsetOf(document, path.slice(0, -1)) : 0
}
