import { type Assertion, assertionOf } from '~shared/assertion'

/** Every code that an {@link AtlasError} can carry. */
export type AtlasErrorCode =
  | 'INVALID_PLUGIN'
  | 'INVALID_CONFIG'
  | 'INVALID_SCHEMA'
  | 'INVALID_INPUT'
  | 'MIGRATION_FAILED'
  | 'INITIALIZE_FAILED'
  | 'NOT_FOUND'
  | 'UNAVAILABLE'
  | 'QUERY_REJECTED'
  | 'HOOK_REJECTED'
  | 'NO_SANDBOX'
  | 'MISSING_CREDENTIALS'
  | 'FORBIDDEN'
  | 'PLUGIN_FAILED'
  | 'TIMEOUT'
  | 'CLOSED'

const BRAND = Symbol.for('plugwire.atlas.error')

/** This package's error. `instanceof` also recognises one made by another copy of it. */
export class AtlasError extends Error {
  override readonly name = 'AtlasError'
  readonly code: AtlasErrorCode

  constructor(code: AtlasErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
    Object.defineProperty(this, BRAND, { value: true })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not match its parent's errors
    const isOwn = this === AtlasError || Function.prototype[Symbol.hasInstance].call(this, value)
    return isOwn && BRAND in Object(value)
  }
}

/** The text of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  // A refused connection has an empty message, and a code.
  const { message, code } = Object(thrown)
  const text = message || code || thrown
  return typeof text === 'object' || text === undefined ? 'no reason was given' : String(text)
}

/** Says what failed and why, and keeps the cause. */
export const failure = (code: AtlasErrorCode, what: string, cause: unknown): AtlasError =>
  new AtlasError(code, `${what}: ${messageOf(cause)}`, { cause })

/** Throws unless the condition holds. */
export const ensure: Assertion<[code: AtlasErrorCode, message: string]> =
  /* @__PURE__ */ assertionOf((code, message) => new AtlasError(code, message))
