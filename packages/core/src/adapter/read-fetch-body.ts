import { type BodyError, HUNG_UP, READ_TIMEOUT_MS, STALLED } from '../body-errors'
import type { Admission, BodyRead } from '../receiver/types'
import { ignoreRejection } from '../values'
import { Collector } from './collect'

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Other code read the body first. Have it read request.clone()',
}

/**
 * Reads a `Request`'s bytes. `limit` is a size, or what `admit` gave. It stops at the limit or
 * after 60 s, and never rejects. The third argument is no longer used.
 */
export async function readFetchBody(
  request: Pick<Request, 'body' | 'bodyUsed' | 'headers' | 'arrayBuffer'>,
  limit: number | Admission,
  _trustLength?: boolean,
): Promise<BodyRead> {
  if (request.bodyUsed || request.body?.locked) return { bodyError: CONSUMED }
  const collector = new Collector(limit)
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let bodyError: BodyError | undefined
  // Cancelling also ends a read that is waiting.
  const giveUp = (cause: BodyError): void => {
    bodyError ??= cause
    collector.drop()
    ignoreRejection(reader?.cancel())
  }

  const timer = setTimeout(giveUp, READ_TIMEOUT_MS, STALLED)
  try {
    reader = request.body?.getReader()
    while (reader && !bodyError) {
      const { value } = await reader.read()
      if (!value) break
      const cause = collector.add(value)
      if (cause) giveUp(cause)
    }
  } catch {
    giveUp(HUNG_UP)
  }
  clearTimeout(timer)
  return bodyError ? { bodyError } : { rawBody: collector.take() }
}
