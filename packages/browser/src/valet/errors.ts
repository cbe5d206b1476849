import { type Assertion, assertionOf } from '~shared/assertion'

/** Every code that a {@link ValetError} can carry. */
export type ValetErrorCode =
  | 'INVALID_ARGUMENT'
  | 'TOKEN_FAILED'
  | 'UNAUTHORIZED'
  | 'RATE_LIMITED'
  | 'REFUSED'
  | 'SERVER_ERROR'
  | 'BAD_RESPONSE'
  | 'NETWORK'
  | 'TIMEOUT'
  | 'CLOSED'

/** The Valet client's error. Check `code`, which also works across copies of this package. */
export class ValetError extends Error {
  declare readonly code: ValetErrorCode
  /** The HTTP status, if the server answered. */
  declare readonly status?: number
  /** With `RATE_LIMITED`, how long the server asks you to wait. */
  declare readonly retryAfterMs?: number
  /** With `RATE_LIMITED`, the seconds that the server named, if it named a number. */
  declare readonly retryAfterSeconds?: number

  constructor(
    code: ValetErrorCode,
    message: string,
    details?: {
      status?: number
      retryAfterMs?: number
      retryAfterSeconds?: number
      cause?: unknown
    },
  ) {
    super(message)
    Object.assign(this, { name: 'ValetError', code }, details)
  }
}

/** Refuses a wrong call. */
export const expectArgument: Assertion<[message: string]> = /* @__PURE__ */ assertionOf(
  (message) => new ValetError('INVALID_ARGUMENT', message),
)

/** Whether the same request would be refused again. */
export const isFinal = ({ code }: ValetError): boolean =>
  code === 'REFUSED' || code === 'UNAUTHORIZED'
