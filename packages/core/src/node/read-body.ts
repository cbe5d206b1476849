import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { discardStream, readStream } from '../adapter/read-stream'
import type { Admission, BodyRead } from '../receiver/types'
import { consumedIn } from './consumed'
import { keptBody } from './kept-body'

/**
 * Gets a Node request's bytes: from its stream or, if a parser has drained that, from what the
 * parser kept. `limit` is a size, or what `admit` gave. It stops at the limit or after 60 s, and
 * never rejects.
 */
export async function readNodeBody(
  request: Readable,
  limit: number | Admission,
): Promise<BodyRead> {
  // Platforms that parse for you leave `rawBody` on a request whose stream may never end.
  const isPreRead = ArrayBuffer.isView((request as { rawBody?: unknown }).rawBody)
  const stream = request.readableDidRead ? replayOf(request) : request
  const isReplayed = stream !== request
  if (isPreRead || stream.readableDidRead) return keptBody(request, consumedIn(request, isReplayed))

  const read = await readStream(stream, limit)
  const { rawBody } = read
  if (!ArrayBuffer.isView(rawBody)) return read
  return {
    rawBody: Buffer.isBuffer(rawBody)
      ? rawBody
      : Buffer.from(rawBody.buffer, rawBody.byteOffset, rawBody.length),
    // After `setEncoding` the chunks were text, which may not give the same bytes back.
    bodyError: stream.readableEncoding ? consumedIn(request, isReplayed) : undefined,
  }
}

/**
 * Vercel drains the request, and replaces its `on` with one that listens to a copy of the body and
 * gives that stream. Anywhere else this gives the request itself.
 */
const replayOf = (request: Readable): Readable => request.on('end', () => {}) ?? request

/**
 * Throws away the rest of a refused request, and drops the connection if that takes over 5 s.
 * Dropping it at once would reset the socket before the client has read the answer.
 */
export const discardBody = (request: Readable): void => discardStream(request)
