/** What a test wants a sender to deliver. */
export interface EnvelopeInput {
  event: string
  data: unknown
  deliveryId: string
  /** The time in milliseconds. */
  now: number
}

/**
 * The reverse of a sender's `readEvent`: gives a body, which is JSON unless it is a form, and any
 * headers besides the signature's. It stands apart from the sender so that servers don't ship it.
 */
export type Envelope = (input: EnvelopeInput) => {
  body: object | URLSearchParams
  headers?: Record<string, string>
}
