import { joinBytes } from '../bytes'
import { tooLarge } from '../receiver/precheck'
import type { BodyRead } from '../receiver/types'

/** Reads a `Request`'s bytes, and stops at the limit. It never rejects. */
export async function readFetchBody(
  request: Pick<Request, 'body' | 'bodyUsed'>,
  maxBodyBytes: number,
): Promise<BodyRead> {
  if (request.bodyUsed || request.body?.locked) {
    const message = 'Other code read the body first. Have it read request.clone()'
    return { bodyError: { code: 'BODY_CONSUMED', message } }
  }
  const reader = request.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  try {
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
  } catch {
    return { bodyError: { code: 'BODY_INCOMPLETE', message: 'The client hung up mid-body' } }
  }
  return { rawBody: joinBytes(chunks) }
}
