export type { BodyError } from './body-errors'
export type { RawBody } from './bytes'
export { ed25519PublicKey } from './crypto/ed25519'
export type { Delivery, DeliveryEvent } from './delivery'
export { type AnswerCode, type ErrorCode, PlugwireError } from './errors'
export { fetchHandler } from './fetch-handler'
export { assertFields, type InboundResult, safeParseInbound } from './guards'
export type { HeaderReader, HeadersInput } from './headers'
export { parseJson } from './json'
export type { Logger } from './logger'
export { type MemoryStoreOptions, memoryStore } from './memory-store'
export type {
  FailureReason,
  HandshakeRequest,
  Handshakes,
  Proof,
  ProofInput,
  ProofResult,
  ProofSignInput,
  SenderRequest,
  SignedParts,
} from './proof'
export type { DeliveryQueue, QueuedDelivery } from './queue'
export { createReceiver } from './receiver/create-receiver'
export type {
  Handler,
  HandlerTools,
  PlatformTools,
  PublicUrl,
  ReceiverOptions,
  SecretFunction,
  SecretHeaders,
} from './receiver/options'
export type { StandardSchema } from './receiver/schema'
export type {
  Answer,
  BodyRead,
  ClosableReceiver,
  Outcome,
  Platform,
  Receiver,
  ReceiverRequest,
} from './receiver/types'
export { type Reply, type ReplyOptions, reply } from './reply'
export { type RetryAttempt, type RetryOptions, withRetry } from './retry/with-retry'
export {
  type DefinedSender,
  defineSender,
  type EventFields,
  type Sender,
  type SignatureFields,
  type SignedFields,
} from './sender'
export type { Secrets } from './signature/keys'
export { type SignedRequest, type SignOptions, sign, signRequest } from './signature/sign'
export { type VerifyOptions, type VerifyResult, verify } from './signature/verify'
export type { Claim, DeliveryStore } from './store'
export type { Tracer } from './tracer'
