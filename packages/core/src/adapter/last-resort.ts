import { createLog } from '../logger'
import { type EncodedAnswer, encodeAnswer } from './encode'

/**
 * The answer if code around a receiver fails, for an adapter that has no framework to pass the error
 * to. A rejection there would end the process.
 */
export function lastResort(err: unknown): EncodedAnswer {
  createLog()('error', 'HANDLER_ERROR: Code around the receiver failed', { err })
  return encodeAnswer({ status: 500, body: { ok: false, error: { code: 'HANDLER_ERROR' } } })
}
