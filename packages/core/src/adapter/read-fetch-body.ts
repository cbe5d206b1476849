import { joinBytes } from '../bytes'
import { HUNG_UP, tooLarge } from '../receiver/precheck'
import type { BodyError, BodyRead } from '../receiver/types'

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Other code read the body first. Have it read request.clone()',
}

/**
 * Reads a `Request`'s bytes, and stops at the limit. It never rejects. Set `trustLength` if the
 * server holds clients to their `Content-Length`, so that the body can be read in one call.
 */
export async function readFetchBody(
  request: Pick<Request, 'body' | 'bodyUsed' | 'headers' | 'arrayBuffer'>,
  maxBodyBytes: number,
  trustLength = false,
): Promise<BodyRead> {
  if (request.bodyUsed) return { bodyError: CONSUMED }
  try {
    const length = trustLength && request.headers.get('content-length')
    if (length && Number(length) <= maxBodyBytes) return { rawBody: await request.arrayBuffer() }
    const reader = request.body?.getReader()
    const chunks: Uint8Array[] = []
    let size = 0
    while (reader) {
      const { value } = await reader.read()
      if (!value) break
      size += value.length
      if (size > maxBodyBytes) {
        reader.cancel().catch(() => {})
        return { bodyError: tooLarge(maxBodyBytes) }
      }
      chunks.push(value)
    }
    return { rawBody: joinBytes(chunks) }
  } catch {
    return { bodyError: request.bodyUsed || !request.body?.locked ? HUNG_UP : CONSUMED }
  }
}
