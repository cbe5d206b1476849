import { isRecord } from './values'

/** The result of {@link safeParseInbound}. */
export type InboundResult<Data> = { ok: true; data: Data } | { ok: false; error: string }

/** Throws a `TypeError` unless the value is an object with all the keys. `null` values pass. */
export function assertFields<Key extends string>(
  value: unknown,
  required: readonly Key[],
): asserts value is Record<Key, unknown> {
  const result = safeParseInbound(value, required)
  if (!result.ok) throw new TypeError(result.error)
}

/** {@link assertFields} with a result in place of a throw. It does not parse JSON text. */
export function safeParseInbound<Key extends string>(
  value: unknown,
  required: readonly Key[],
): InboundResult<Record<Key, unknown>> {
  if (!isRecord(value)) {
    const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
    return { ok: false, error: `Expected an object, got ${kind}` }
  }
  const missing = required.filter((key) => !Object.hasOwn(value, key) || value[key] === undefined)
  return missing.length
    ? { ok: false, error: `Missing required fields: ${missing.join(', ')}` }
    : { ok: true, data: value }
}
