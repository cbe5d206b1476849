// The parts of a sender that may wait. They are objects, since a sender's own functions may not.
import type { HeaderReader } from './headers'
import type { Reply } from './reply'
import type { Awaitable } from './values'

/** Why a request failed verification. The checks run in this order. */
export type FailureReason =
  | 'missing_secret'
  | 'missing_signature'
  | 'missing_timestamp'
  | 'invalid_timestamp'
  | 'replay_window_exceeded'
  | 'signature_mismatch'
  | 'invalid_body'

/** A request, as a sender's proof and handshakes see it. */
export interface SenderRequest {
  header: HeaderReader
  body: Uint8Array
  /** In capitals. */
  method: string
  /** The public URL, with its query. Empty if it is not known. */
  url: string
}

/** What a {@link Proof} checks. */
export interface ProofInput extends SenderRequest {
  /** One of the receiver's secrets. Each is tried in turn. */
  secret: string
  /** The time in milliseconds. */
  now: number
  /** The replay window. Plugwire applies it to `signedAt`. */
  toleranceSeconds: number
}

/** What a {@link Proof} found. */
export interface ProofResult {
  valid: boolean
  /** When the request was signed, in milliseconds. */
  signedAt?: number | undefined
  /** If it is valid and the proof had to parse it: what was verified. `parse` is then not used. */
  body?: Record<string, unknown> | undefined
  /** If it is not valid: why. Default `signature_mismatch`. */
  reason?: FailureReason | undefined
  /** If it is not valid: the next step, for the log. Put no secret or request's text in it. */
  advice?: string | undefined
}

/** What a {@link Proof} signs. */
export interface ProofSignInput extends Omit<SenderRequest, 'header'> {
  secret: string
  /** Given if the caller has one. */
  privateKey: string | Uint8Array | undefined
  deliveryId: string
  /** The time in milliseconds. */
  now: number
}

/** What signing adds to a request. */
export interface SignedParts {
  headers?: Record<string, string> | undefined
  /** The new body, if the signature goes inside it. */
  rawBody?: string | undefined
  /** The new URL, if signing adds to it. */
  url?: string | undefined
}

/** A way to prove a request that is more than a signature over a prefix and the body. */
export interface Proof {
  /** A request with none of these is refused unread. Leave it out if the signature is in the body. */
  readonly signatureHeaders?: readonly string[] | undefined
  /** Set if the URL is signed, so that it is required, and a failure's log entry shows it. */
  readonly signsUrl?: boolean | undefined
  /** Set if a time is signed. A valid result must then have `signedAt`. */
  readonly signsTime?: boolean | undefined
  /** Checks a request, within 4 s. Throw only if the fault is not the request's: that is a 503. */
  verify(input: ProofInput): Awaitable<ProofResult>
  /** The reverse of `verify`, for tests. */
  sign(input: ProofSignInput): Awaitable<SignedParts>
}

/** A request that may be a handshake. */
export interface HandshakeRequest extends SenderRequest {
  /** Writes a fixed text to the receiver's log, at a bounded rate. */
  warn(message: string): void
}

/** Handshakes that need the URL, the secret or a wait. Each has 4 s, and a throw is a 503. */
export interface Handshakes {
  /** Set if the vendor gives out the secret after a handshake, so a receiver starts without one. */
  readonly precedeSecret?: boolean | undefined
  /** Sees each request of at most 1 KiB before it is verified. Anyone can make it run. */
  unverified?(request: HandshakeRequest): Awaitable<Reply | undefined>
  /** Sees each verified request, with the secret that verified it. */
  verified?(
    body: Record<string, unknown>,
    request: HandshakeRequest & { secret: string },
  ): Awaitable<Reply | undefined>
}
