import { isRecord } from './guards'

/** Every code that a {@link ProtocolError} can carry. */
export type ProtocolErrorCode =
  | 'REQUEST_INVALID'
  | 'MANIFEST_INVALID'
  | 'INVALID_JSON'
  | 'PAYLOAD_TOO_LARGE'
  | 'PAYLOAD_TOO_DEEP'
  | 'NO_HANDLER'
  | 'RESPONSE_INVALID'
  | 'INTERNAL_ERROR'

/** Facts about an error. `key` names the parameter or the field's path. */
export type ErrorDetails = Record<string, unknown>

/** The `error` in a failed answer. */
export interface ProtocolErrorBody {
  code: ProtocolErrorCode
  message: string
  details?: ErrorDetails | undefined
  traceId?: string | undefined
}

/** {@link ProtocolErrorBody} as StreamFox's own SDK has it, where `details` can be anything. */
export interface ProtocolErrorPayload {
  code: ProtocolErrorCode
  message: string
  details: unknown
  traceId: string | undefined
}

type Factory = (message?: string, details?: unknown, traceId?: string) => ProtocolError

const BRAND = Symbol.for('plugwire.streamfox.error')

const factory =
  (code: ProtocolErrorCode, status: number, fallback: string): Factory =>
  (message = fallback, details = undefined, traceId = undefined) =>
    new ProtocolError({ code, message, details, traceId }, status)

/**
 * An error that is meant for the client: thrown from a handler, its message and status become the
 * answer. `instanceof` also recognises one made by another copy of this package.
 */
export class ProtocolError extends Error {
  override readonly name = 'ProtocolError'
  readonly code: ProtocolErrorCode
  readonly status: number
  /** An object in every error that the server makes. Otherwise it is whatever was given. */
  readonly details: ErrorDetails | undefined
  readonly traceId: string | undefined

  constructor(
    { code, message, details, traceId }: ProtocolErrorBody | ProtocolErrorPayload,
    status = 400,
  ) {
    super(message)
    this.code = code
    this.status = status
    this.details = details as ErrorDetails | undefined
    this.traceId = traceId
    Object.defineProperty(this, BRAND, { value: true })
  }

  /** The body of the answer. */
  toJSON(): { error: ProtocolErrorBody & ProtocolErrorPayload } {
    const { code, message, details, traceId } = this
    return { error: { code, message, details, traceId } }
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not match its parent's errors
    if (this !== ProtocolError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return isRecord(value) && BRAND in value
  }

  static manifestInvalid = factory('MANIFEST_INVALID', 400, 'The manifest is invalid')
  static requestInvalid = factory('REQUEST_INVALID', 400, 'The request is invalid')
  static invalidJson = factory('INVALID_JSON', 400, 'The payload is not JSON')
  static payloadTooLarge = factory('PAYLOAD_TOO_LARGE', 400, 'The payload is too large')
  static payloadTooDeep = factory('PAYLOAD_TOO_DEEP', 400, 'The payload is nested too deeply')
  static responseInvalid = factory('RESPONSE_INVALID', 500, 'The response is invalid')
  static internal = factory('INTERNAL_ERROR', 500, 'The plugin failed')

  static noHandler(resource: string, traceId?: string): ProtocolError {
    const message = `There is no handler for ${resource}`
    return new ProtocolError({ code: 'NO_HANDLER', message, details: { resource }, traceId }, 404)
  }
}

/**
 * Gives any thrown value as a `ProtocolError`. The result keeps the error's message, so throwing it
 * from a handler shows that message to the client.
 */
export function normalizeError(error: unknown, traceId?: string): ProtocolError {
  if (error instanceof ProtocolError) return error
  return error instanceof Error
    ? ProtocolError.internal(error.message, undefined, traceId)
    : ProtocolError.internal('Unknown error', error, traceId)
}

/** Makes the error for one parameter or field. `reason` completes a sentence that starts with it. */
export type Refuse = (key: string, reason: string) => ProtocolError

/** See {@link Refuse}. */
export const badManifest: Refuse = (key, reason) =>
  ProtocolError.manifestInvalid(`${key} ${reason}`, { key })

/** See {@link Refuse}. It holds no value, since a response can have private ones. */
export const badResponse: Refuse = (key, reason) =>
  ProtocolError.responseInvalid(`${key} ${reason}`, { key })

/** See {@link Refuse}. */
export const badRequest = (key: string, reason: string, value?: unknown): ProtocolError =>
  ProtocolError.requestInvalid(`${key} ${reason}`, value === undefined ? { key } : { key, value })

/** Runs `work`, and gives a `ProtocolError` from it this trace id. */
export function traced<T>(traceId: string | undefined, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw traceId && error instanceof ProtocolError ? Object.assign(error, { traceId }) : error
  }
}
