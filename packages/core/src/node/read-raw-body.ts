import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { type BodyError, bodyFailure, DEFAULT_MAX_BODY_BYTES, tooLarge } from '../body-errors'
import { asBody, toBytes } from '../bytes'
import { discardBody, readNodeBody } from './read-body'

/** The options of {@link readRawBody}. */
export interface ReadRawBodyOptions {
  /** Default 5 MiB. */
  maxBodyBytes?: number | undefined
}

/**
 * Reads a request's bytes. Rejects with `BODY_TOO_LARGE`, `BODY_INCOMPLETE` or `BODY_CONSUMED`.
 */
export async function readRawBody(
  request: Readable & { headers?: { 'content-length'?: string | undefined } },
  { maxBodyBytes = DEFAULT_MAX_BODY_BYTES }: ReadRawBodyOptions = {},
): Promise<Buffer> {
  if (Number(request.headers?.['content-length']) > maxBodyBytes) {
    discardBody(request)
    throw bodyFailure(tooLarge(maxBodyBytes))
  }
  const { rawBody, bodyError } = await readNodeBody(request, maxBodyBytes)
  const body = asBody(rawBody)
  if (body === undefined) throw bodyFailure(bodyError as BodyError)
  const bytes = toBytes(body)
  if (bytes.length > maxBodyBytes) throw bodyFailure(tooLarge(maxBodyBytes))
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}
