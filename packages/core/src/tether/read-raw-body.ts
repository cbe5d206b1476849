import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { PlugwireError } from '../errors'
import { createLog, type Logger } from '../logger'
import { type ReadRawBodyOptions, readRawBody as readOrReject } from '../node/read-raw-body'

/** The options of {@link readRawBody}. */
export interface TetherReadOptions extends ReadRawBodyOptions {
  /** Default: the console. */
  logger?: Logger | undefined
}

/**
 * Reads a request's bytes, and never rejects: Tether programs await it with no `catch`, where a
 * rejection ends the process. A body that can't be read is logged and comes back empty, which
 * fails verification.
 */
export async function readRawBody(
  request: Readable,
  options: TetherReadOptions = {},
): Promise<Buffer> {
  try {
    return await readOrReject(request, options)
  } catch (err) {
    const log = createLog(options?.logger)
    if (err instanceof PlugwireError) log('warn', `${err.code}: ${err.message}`, { code: err.code })
    else log('error', 'readRawBody takes a Node request', { err })
    return Buffer.alloc(0)
  }
}
