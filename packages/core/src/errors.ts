import { type Assertion, assertionOf } from './shared/assertion'

/** The codes that a receiver puts in a failed answer. */
export type AnswerCode =
  | 'BAD_SIGNATURE'
  | 'INVALID_JSON'
  | 'INVALID_ENVELOPE'
  | 'INVALID_PAYLOAD'
  | 'BODY_TOO_LARGE'
  | 'UNSUPPORTED_ENCODING'
  | 'BODY_CONSUMED'
  | 'BODY_INCOMPLETE'
  | 'MISSING_SECRET'
  | 'HANDLER_ERROR'
  | 'IN_PROGRESS'
  | 'UNAVAILABLE'

/** Every code that a {@link PlugwireError} can carry. */
export type ErrorCode = AnswerCode | 'INVALID_ARGUMENT' | 'UNSUPPORTED_RUNTIME'

/** Plugwire's error. `instanceof` also recognises one made by another copy of this package. */
export class PlugwireError extends Error {
  declare readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.name = 'PlugwireError'
    this.code = code
    Object.defineProperty(this, Symbol.for('plugwire.error'), { value: true })
  }
}

// Defined outside the class, where it would be emitted with helpers that every bundle pays for.
Object.defineProperty(PlugwireError, Symbol.hasInstance, {
  value(this: unknown, value: unknown): boolean {
    return this === PlugwireError
      ? Symbol.for('plugwire.error') in Object(value)
      : Function.prototype[Symbol.hasInstance].call(this, value)
  },
})

/** Refuses a wrong call. The message should show the right one. */
export const expectArgument: Assertion<[message: string]> = /* @__PURE__ */ assertionOf(
  (message) => new PlugwireError('INVALID_ARGUMENT', message),
)

/** An error with a longer text for the log. Its message is `onOutcome`'s reason, which is stable. */
export type Explained = PlugwireError & { explanation?: string | undefined }

/** Makes an {@link Explained} error. */
export const explained = (code: ErrorCode, reason: string, explanation?: string): Explained =>
  Object.assign(new PlugwireError(code, reason), { explanation })

/** For a `catch` that blames the request or the secret: lets a fault in the set-up pass through. */
export function rethrowOurFault(error: unknown): void {
  const isOurs = error instanceof PlugwireError && /^(UNSUPPORTED_RUNTIME|HANDLER)/.test(error.code)
  if (isOurs) throw error
}
