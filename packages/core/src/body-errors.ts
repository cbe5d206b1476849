import { type Explained, explained } from './errors'

/** Why an adapter could not get the bytes that were sent. */
export interface BodyError {
  code: 'BODY_TOO_LARGE' | 'BODY_CONSUMED' | 'BODY_INCOMPLETE'
  /** The cause and its fix. It is `onOutcome`'s reason, and goes to the log. */
  message: string
  /** Goes to the log in place of `message`, with a fix that fits the framework. */
  explanation?: string | undefined
}

/** How long a body may take to arrive. */
export const READ_TIMEOUT_MS = 60_000

/** The size limit where neither the user nor the sender sets one. */
export const DEFAULT_MAX_BODY_BYTES = 5_242_880

/** The cause of a body that is over the limit. */
export const tooLarge = (maxBodyBytes: number): BodyError => ({
  code: 'BODY_TOO_LARGE',
  message: `The body is over maxBodyBytes (${maxBodyBytes})`,
})

/** The cause of a body that was cut short. */
export const HUNG_UP: BodyError = {
  code: 'BODY_INCOMPLETE',
  message: 'The client hung up mid-body',
}

/** The cause of a body that was given up. */
export const STALLED: BodyError = {
  code: 'BODY_INCOMPLETE',
  message: `The body did not arrive within ${READ_TIMEOUT_MS} ms`,
}

/** The error to throw for a body that could not be had. */
export const bodyFailure = ({ code, message, explanation }: BodyError): Explained =>
  explained(code, message, explanation)
