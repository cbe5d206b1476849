import { Buffer } from 'node:buffer'
import type { IncomingHttpHeaders } from 'node:http'
import type { BodyError } from '../body-errors'
import type { BodyRead } from '../receiver/types'
import { fieldsOf } from '../values'
import { keptBody } from './kept-body'

const FIX = "A body parser read the body first. In Koa, put the webhook's router above the parser"

/** Whether a route's argument is Koa's `ctx`. */
export const isKoaContext = (context: unknown): boolean =>
  fieldsOf(fieldsOf(context).request).ctx === context

/** Finds what Koa's body parser kept, which is the body as text. */
export function keptByKoa(
  context: unknown,
  headers: IncomingHttpHeaders,
  consumed: BodyError,
): BodyRead {
  const request = fieldsOf(fieldsOf(context).request)
  const { rawBody } = request
  // Decoding UTF-8 drops a byte-order mark, which changes the length, and turns invalid bytes into
  // U+FFFD. Text with neither sign is what was sent, so a mismatch is a forgery.
  const isExact =
    typeof rawBody === 'string' &&
    !rawBody.includes('\uFFFD') &&
    Buffer.byteLength(rawBody) === Number(headers['content-length'])
  return isExact ? { rawBody } : keptBody(request, { ...consumed, explanation: FIX })
}
