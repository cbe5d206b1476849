import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { HUNG_UP, tooLarge } from '../receiver/precheck'
import type { BodyError, BodyRead } from '../receiver/types'
import { keptBody } from './kept-body'

const READ_TIMEOUT_MS = 60_000
const DISCARD_MS = 5000

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message:
    'Another parser read the body first. Mount this route before it, or keep the bytes in ' +
    'req.rawBody, as express.json({ verify: keepRawBody }) does',
}
const STALLED: BodyError = {
  code: 'BODY_INCOMPLETE',
  message: `The body did not arrive within ${READ_TIMEOUT_MS} ms`,
}

/**
 * Gets a Node request's bytes: from its stream or, if a parser has drained that, from what the
 * parser kept. It stops at the limit or after 60 s, and never rejects.
 */
export function readNodeBody(request: Readable, maxBodyBytes: number): Promise<BodyRead> {
  return new Promise((resolve) => {
    // Platforms that parse for you leave `rawBody` on a request whose stream may never end.
    const isPreRead = ArrayBuffer.isView((request as { rawBody?: unknown }).rawBody)
    if (isPreRead || request.readableDidRead) return resolve(keptBody(request, CONSUMED))
    if (request.readableEnded) return resolve({ rawBody: Buffer.alloc(0) })
    if (request.destroyed) return resolve({ bodyError: HUNG_UP })

    const chunks: Uint8Array[] = []
    let size = 0

    const finish = (read: BodyRead): void => {
      clearTimeout(timer)
      chunks.length = 0
      resolve(read)
    }
    const giveUp = (bodyError: BodyError): void => {
      request.off('data', onData)
      finish({ bodyError })
      discardBody(request)
    }
    const onData = (data: Uint8Array | string): void => {
      const chunk =
        typeof data === 'string' ? Buffer.from(data, request.readableEncoding ?? 'utf8') : data
      size += chunk.length
      if (size > maxBodyBytes) giveUp(tooLarge(maxBodyBytes))
      else chunks.push(chunk)
    }
    const onEnd = (): void => {
      // After `setEncoding` the chunks were text, which may not give the same bytes back.
      const bodyError = request.readableEncoding ? CONSUMED : undefined
      const rawBody = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)
      finish({ rawBody, bodyError })
    }
    // Every request closes in the end, and a promise keeps its first value.
    const onHangUp = (): void => finish({ bodyError: HUNG_UP })

    const timer = setTimeout(giveUp, READ_TIMEOUT_MS, STALLED)
    request.on('data', onData).on('end', onEnd).on('close', onHangUp).on('error', onHangUp)
    // A listener does not restart a stream that earlier code paused.
    request.resume?.()
  })
}

/**
 * Throws away the rest of a refused request, and drops the connection if that takes over 5 s.
 * Dropping it at once would reset the socket before the client has read the answer.
 */
export function discardBody(request: Readable): void {
  if (request.readableEnded || request.destroyed) return
  const timer = setTimeout(() => request.destroy?.(), DISCARD_MS).unref()
  request.once('close', () => clearTimeout(timer)).resume?.()
}
