import { ProtocolError, traced } from './errors'

/** The options of {@link parseJsonWithLimits}. Both limits are inclusive. */
export interface JsonLimits {
  /** Default 1,048,576. */
  maxPayloadBytes?: number | undefined
  /** Default 64. */
  maxDepth?: number | undefined
  traceId?: string | undefined
}

/** Parses JSON that may be hostile. It checks the size, then the depth, then the syntax. */
export function parseJsonWithLimits<T = unknown>(
  payload: string | Uint8Array | ArrayBuffer,
  { maxPayloadBytes = 1_048_576, maxDepth = 64, traceId }: JsonLimits = {},
): T {
  return traced(traceId, () => {
    if (!(maxPayloadBytes > 0 && maxDepth > 0)) {
      throw ProtocolError.invalidJson('maxPayloadBytes and maxDepth must be above 0')
    }
    if (isLarger(payload, maxPayloadBytes)) {
      const message = `The payload is over ${maxPayloadBytes} bytes`
      throw ProtocolError.payloadTooLarge(message, { maxPayloadBytes })
    }
    const text = orInvalid('The payload is not UTF-8', () =>
      typeof payload === 'string'
        ? payload
        : new TextDecoder('utf-8', { fatal: true }).decode(payload),
    )
    const depth = maximumJsonNestingDepth(text)
    if (depth > maxDepth) {
      const message = `The payload is nested ${depth} deep, and the limit is ${maxDepth}`
      throw ProtocolError.payloadTooDeep(message, { depth, maxDepth })
    }
    return orInvalid('The payload is not JSON', () => JSON.parse(text.replace(/^\ufeff/, '')))
  })
}

/** How deeply a JSON text nests, without parsing it: 0 for a scalar, 1 for `[]`. */
export function maximumJsonNestingDepth(text: string): number {
  if (typeof text !== 'string') throw ProtocolError.invalidJson('The payload must be text')
  const closers: string[] = []
  let deepest = 0
  let isInString = false
  const unbalanced = (): Error => ProtocolError.invalidJson('The brackets or quotes are unbalanced')

  for (let at = 0; at < text.length; at++) {
    const char = text[at]
    if (char === '"') isInString = !isInString
    else if (isInString) at += char === '\\' ? 1 : 0
    else if (char === '[') deepest = Math.max(deepest, closers.push(']'))
    else if (char === '{') deepest = Math.max(deepest, closers.push('}'))
    else if ((char === ']' || char === '}') && closers.pop() !== char) throw unbalanced()
  }
  if (isInString || closers.length) throw unbalanced()
  return deepest
}

function isLarger(payload: string | Uint8Array | ArrayBuffer, maxBytes: number): boolean {
  if (typeof payload === 'string') {
    return payload.length > maxBytes || new TextEncoder().encode(payload).length > maxBytes
  }
  if (typeof payload?.byteLength === 'number') return payload.byteLength > maxBytes
  throw ProtocolError.invalidJson('The payload must be text or bytes')
}

/** The parser's own message quotes the payload, so it is not passed on. */
function orInvalid<T>(message: string, work: () => T): T {
  try {
    return work()
  } catch {
    throw ProtocolError.invalidJson(message)
  }
}
