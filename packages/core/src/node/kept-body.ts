import type { BodyError } from '../body-errors'
import { asBody } from '../bytes'
import type { BodyRead } from '../receiver/types'

/**
 * Finds what an earlier parser left in `rawBody` or `body`. Bytes are exact. Text may have lost a
 * byte-order mark or invalid UTF-8, so it comes with `consumed`. Parsed JSON is never used.
 */
export function keptBody(holder: object, consumed: BodyError): BodyRead {
  let text: string | undefined
  for (const field of ['rawBody', 'body']) {
    const kept = asBody(readField(holder, field))
    if (typeof kept === 'object') return { rawBody: kept }
    text ??= kept
  }
  return { rawBody: text, bodyError: consumed }
}

function readField(holder: object, field: string): unknown {
  try {
    return Reflect.get(holder, field)
  } catch {
    // Some platforms parse in a getter, which throws on a body that is not JSON.
    return undefined
  }
}
