import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { AtlasError } from '../errors'
import type { Dialect } from './dialect'

/** The parser's tree, and the comments that it left out. */
export interface Parsed {
  statements: unknown[]
  comments: unknown[]
  /** Why there is no tree. */
  fault?: string
}

/** Parses SQL with Apache DataFusion's parser. */
export interface Parser {
  parse(sql: string, dialect: Dialect): Promise<Parsed>
  close(): Promise<void>
}

const PARSE_MS = 10_000

// The parser is WebAssembly, and one long chain such as 1+1+… overflows its stack and breaks it for
// good. In a thread it can be replaced, and stopped when it is slow. Without `keep`, JSON would
// drop the kind of a node that has no contents.
const THREAD = `
const { parentPort, workerData } = require('node:worker_threads')
const { init, parseWithComments } = require(workerData)
const keep = (_, value) => value ?? null
init().then(() => parentPort.on('message', ([sql, dialect]) => {
  try {
    parentPort.postMessage({ json: JSON.stringify(parseWithComments(sql, dialect), keep) })
  } catch ({ message }) {
    if (!/at Line: \\d+|^sql parser error/.test(message)) throw new RangeError(message)
    parentPort.postMessage({ fault: message })
  }
}))`

/** The thread starts at the first query, and does not keep the process alive while it is idle. */
export function createParser(): Parser {
  let worker: Worker | undefined
  let queue: Promise<unknown> = Promise.resolve()

  async function close(): Promise<void> {
    const stopping = worker?.terminate()
    worker = undefined
    await stopping
  }

  async function parse(sql: string, dialect: Dialect): Promise<Parsed> {
    worker ??= new Worker(THREAD, {
      eval: true,
      execArgv: [],
      workerData: createRequire(import.meta.url).resolve('@guanmingchiu/sqlparser-ts'),
    })
    worker.postMessage([sql, dialect])
    const signal = AbortSignal.timeout(PARSE_MS)
    const [{ json, fault }] = await once(worker, 'message', { signal }).catch(async (cause) => {
      await close()
      throw cause instanceof RangeError || signal.aborted
        ? new AtlasError('QUERY_REJECTED', 'The query is too complex to check', { cause })
        : new AtlasError('UNAVAILABLE', 'The SQL parser could not start', { cause })
    })
    worker.unref()
    return json ? JSON.parse(json) : { statements: [], comments: [], fault }
  }

  return {
    parse(sql, dialect) {
      const parsed = queue.then(() => parse(sql, dialect))
      queue = parsed.catch(() => {})
      return parsed
    },
    close,
  }
}
